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

/** Takes away a notice that is no longer true. */
export function withdraw(text: string): void {
  notices.set(notices.value.filter((notice) => notice.text !== text));
}

export function Notices() {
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
                withdraw(notice.text);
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
