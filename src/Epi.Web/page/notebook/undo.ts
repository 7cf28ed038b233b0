import { notify, withdraw } from "../notices";
import { Store } from "../store";

interface Loss {
  said: string;
  restore(): void;
}

/** All that can be brought back, the latest last. */
export const losses = new Store<Loss[]>([]);

export function offerUndo(said: string, restore: () => void): void {
  const loss = { said, restore };
  losses.set([...losses.value, loss]);
  notify(said, { Undo: () => undo(loss) });
}

export function undo(loss = losses.value.at(-1)): void {
  if (!loss || !losses.value.includes(loss)) return;
  losses.set(losses.value.filter((other) => other !== loss));
  withdraw(loss.said);
  loss.restore();
}
