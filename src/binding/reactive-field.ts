import { effect, signal, untracked } from "@preact/signals-core";
import type { Signal } from "@preact/signals-core";

/** Is told when a field has changed: at once, or at the end of the batch that changed it. */
export interface FieldWatcher {
  onFieldChanged(): void;
}

/** A WeakRef to a watcher, or something that holds one for good. */
export interface WatcherLink {
  deref(): FieldWatcher | undefined;
}

/** The watchers that are still to be told, oldest first. One effect tells them all, so that they keep to batches. */
let firstDue: WatcherLink | undefined;
const laterDue: WatcherLink[] = [];
let changeCount = 0;
let changes: Signal<number> | undefined;

function enqueue(watcher: WatcherLink): void {
  if (firstDue) laterDue.push(watcher);
  else firstDue = watcher;
}

function tellWatchers(): void {
  const first = firstDue;
  firstDue = undefined;
  if (!laterDue.length) return first?.deref()?.onFieldChanged();
  const errors: unknown[] = [];
  for (const watcher of [first, ...laterDue.splice(0)]) {
    try {
      watcher?.deref()?.onFieldChanged();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

function changeCounter(): Signal<number> {
  const counter = signal(0);
  effect(() => {
    if (counter.value) untracked(tellWatchers);
  });
  return counter;
}

/**
 * One field of a reactive object. Effects follow its signal. A binding to nothing but this field watches it directly, which
 * is several times as cheap to make and to update.
 */
export class ReactiveField {
  /** Reading this is not tracked. */
  value: unknown;
  /** Made when something first reads the field that might follow it. */
  #cell: Signal<unknown> | undefined;
  /** Kept apart from the others, as most fields never have a second. */
  #first: WatcherLink | undefined;
  #others: Set<WatcherLink> | undefined;
  #pruneAt = 16;

  constructor(value: unknown) {
    this.value = value;
  }

  read(): unknown {
    return (this.#cell ??= signal(this.value)).value;
  }

  write(value: unknown): void {
    if (value === this.value) return;
    this.value = value;
    if (this.#first) enqueue(this.#first);
    if (this.#others) for (const watcher of this.#others) enqueue(watcher);
    try {
      if (this.#cell) this.#cell.value = value;
    } finally {
      if (firstDue) (changes ??= changeCounter()).value = ++changeCount;
    }
  }

  watch(watcher: WatcherLink): void {
    if (!this.#first?.deref()) return void (this.#first = watcher);
    const others = (this.#others ??= new Set());
    if (others.size >= this.#pruneAt) {
      for (const each of others) if (!each.deref()) others.delete(each);
      this.#pruneAt = others.size * 2 + 16;
    }
    others.add(watcher);
  }

  unwatch(watcher: WatcherLink): void {
    if (watcher === this.#first) this.#first = undefined;
    else this.#others?.delete(watcher);
  }
}
