import { notify } from "./notices";

// Long enough that keeping a copy does not compete with the first answers.
const DELAY = 3000;
let asked = false;

/** Has the whole site kept for use offline, and offers a new release once it is all here. */
export function keepForOffline(): void {
  if (asked || !("serviceWorker" in navigator)) return;
  asked = true;

  // Where storage is blocked there is no copy, and the page works as before.
  setTimeout(() => register().catch(() => undefined), DELAY);
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  let [isControlled, isChosen] = [workers.controller !== null, false];
  const reload = () => location.reload();
  workers.addEventListener("controllerchange", () => {
    if (isChosen) reload();
    else if (isControlled) notify("Epi was updated in another tab.", { Reload: reload });
    else notify("Epi is now kept in this browser, and works offline.");
    isControlled = true;
  });

  const registration = await workers.register("offline.js");
  const offer = () => {
    const next = registration.waiting;
    if (!next || !isControlled) return;
    const update = () => {
      isChosen = true;
      next.postMessage("take over");
    };
    notify("A new version of Epi is ready. Your notebook and progress are kept.", { "Update now": update });
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}
