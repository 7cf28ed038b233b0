import { type ComponentType, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Calculate } from "./calculate/Calculate";
import { ignoreSecondClicks } from "./clicks";
import { leftAt, route, TABS, type Tab } from "./links";
import { Notices, notify } from "./notices";
import { useStore } from "./store";

// The editor is most of the page's own code, so it is fetched only for the tabs that have one.
const LATER = {
  notebook: async () => (await import("./notebook/Notebook")).Notebook,
  learn: async () => (await import("./learn/Learn")).Learn,
};

function App() {
  const { tab } = useStore(route);
  const [views, setViews] = useState<Partial<Record<Tab, ComponentType>>>({});
  useEffect(() => {
    document.title = `${TABS[tab]} · Epi`;
    const keep = (view: ComponentType) => setViews((known) => ({ ...known, [tab]: view }));
    if (tab === "calculate") keep(Calculate);
    else LATER[tab]().then(keep, () => notify("This tab could not be fetched.", { Reload: () => location.reload() }));
  }, [tab]);

  // A view that was opened stays, hidden, so that its work goes on.
  const tabs = Object.keys(TABS) as Tab[];
  return (
    <>
      <header>
        <span class="brand">
          <img src="icon.svg" alt="" width="22" height="22" />
          Epi
        </span>
        <nav aria-label="Epi">
          {tabs.map((name) => (
            <a key={name} href={(name !== tab && leftAt[name]) || `#${name}`} aria-current={name === tab ? "page" : undefined}>
              {TABS[name]}
            </a>
          ))}
        </nav>
        <span class="promise">Your data stay in this browser</span>
      </header>
      <main>
        {tabs.map((name) => {
          const View = views[name];
          return (
            <div key={name} class={name} hidden={name !== tab} data-repeats={name === "calculate" || undefined}>
              {View && <View />}
            </div>
          );
        })}
        <Notices />
      </main>
    </>
  );
}

ignoreSecondClicks();
render(<App />, document.body);
