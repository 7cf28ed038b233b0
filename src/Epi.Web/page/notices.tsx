import { Store, useStore } from "./store";

interface Notice {
  text: string;
  actions: Record<string, () => void>;
}

const notices = new Store<Notice[]>([]);

/** Says something until it is dismissed, or one of its actions is chosen. */
export function notify(text: string, actions: Notice["actions"] = {}): void {
  notices.set([...notices.value.filter((notice) => notice.text !== text).slice(-2), { text, actions }]);
}

export function Notices() {
  const close = (notice: Notice) => notices.set(notices.value.filter((other) => other !== notice));
  return (
    <div class="notices" aria-live="polite">
      {useStore(notices).map((notice) => (
        <div class="notice" key={notice.text}>
          <p>{notice.text}</p>
          {Object.entries({ ...notice.actions, Dismiss: () => undefined }).map(([name, act]) => (
            <button
              type="button"
              key={name}
              class={name === "Dismiss" ? "quiet" : ""}
              onClick={() => {
                close(notice);
                act();
              }}
            >
              {name}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
