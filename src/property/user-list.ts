/** Who holds a shared object, and how many times. It is weak, so that a brush keeps no element alive. */
export class UserList<T extends object> {
  readonly #counts = new Map<WeakRef<T>, number>();
  #pruneAt = 16;

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  /** The user who has held the object longest. */
  get oldest(): T | undefined {
    return (this.#counts.keys().next().value as WeakRef<T> | undefined)?.deref();
  }

  /** Adds the users that are alive to a list. */
  collect(users: T[]): void {
    for (const each of this.#counts.keys()) {
      const user = each.deref();
      if (user) users.push(user);
    }
  }

  /** How many times a user holds the object. */
  countOf(user: WeakRef<T>): number {
    return this.#counts.get(user) ?? 0;
  }

  /** Counts one more use. */
  add(user: WeakRef<T>): void {
    const counts = this.#counts;
    if (counts.size >= this.#pruneAt) {
      for (const each of counts.keys()) if (!each.deref()) counts.delete(each);
      this.#pruneAt = counts.size * 2 + 16;
    }
    counts.set(user, this.countOf(user) + 1);
  }

  /** Counts one use less, and returns whether that was the user's last. */
  remove(user: WeakRef<T>): boolean {
    const count = this.countOf(user);
    if (count > 1) this.#counts.set(user, count - 1);
    else this.#counts.delete(user);
    return count === 1;
  }
}
