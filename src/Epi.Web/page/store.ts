import { useEffect, useState } from "preact/hooks";

/** A value that lives outside the components, which redraw when it changes. */
export class Store<T> {
  private readonly watchers = new Set<(value: T) => void>();

  constructor(public value: T) {}

  set(value: T): void {
    this.value = value;
    for (const watcher of this.watchers) watcher(value);
  }

  /** Gives the function that ends the watching. */
  watch(watcher: (value: T) => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, redraw] = useState(store.value);
  useEffect(() => {
    redraw(store.value);
    return store.watch(redraw);
  }, [store]);
  return store.value;
}
