import { Emitter } from "../base/emitter.js";
import { limits, tooDeep, tooMany } from "../base/limits.js";
import { typeNameOf, withArticle } from "../base/type-info.js";
import type { Markup } from "../base/types.js";
import { DependencyObject, isWithin } from "./dependency-object.js";
import type { PropertyChange } from "./property-host.js";
import { UserList } from "./user-list.js";

const NO_HOLDERS: readonly Freezable[] = [];
/** Flags, and above them a count of the first user's uses. */
const State = { frozen: 1, named: 2, onOffer: 4, notifying: 8, oneUse: 16 } as const;

/** What only some Freezables have, kept apart so that a plain brush stays small. */
class Extras {
  changed: Emitter | undefined = undefined;
  otherUsers: UserList<DependencyObject> | undefined = undefined;
  /** Counts the object and the Freezables in it, each as often as it is used. */
  weight = 1;
}

/** An object whose changes reach everything that uses it, until it is frozen and can be shared at no cost. */
export abstract class Freezable extends DependencyObject {
  static override readonly markup: Markup = { abstract: true, members: { Changed: { readOnly: Emitter } } };

  #state = 0;
  #version = 0;
  /** Kept apart from the others, as most objects never have a second. `#state` counts its uses. */
  #firstUser: WeakRef<DependencyObject> | undefined;
  #extras: Extras | undefined;

  get isFrozen(): boolean {
    return (this.#state & State.frozen) !== 0;
  }

  /** False while it, or an object in it, has a binding, a dynamic resource or an animation. */
  get canFreeze(): boolean {
    if (this.isFrozen) return true;
    if (this.storedProperties.some((property) => this.expressionOf(property) ?? this.animatorOf(property)))
      return false;
    return this.parts().every((part) =>
      part instanceof Freezable ? part.canFreeze : !(part instanceof DependencyObject),
    );
  }

  /** Raised after this object, or one in it, has changed. */
  get changed(): Emitter {
    return ((this.#extras ??= new Extras()).changed ??= new Emitter());
  }

  /** @internal Grows with every change, nested ones included: the key for anything cached from this object. */
  get version(): number {
    return this.#version;
  }

  /** @internal Whether a dictionary or a setter hands the object to whoever asks. */
  get isOnOffer(): boolean {
    return (this.#state & State.onOffer) !== 0;
  }

  /** @internal Whether markup gave the object a name, by which others expect to see it change. */
  get isNamed(): boolean {
    return (this.#state & State.named) !== 0;
  }

  /** @internal The objects that hold this one now. */
  get users(): DependencyObject[] {
    const first = this.#firstUser?.deref();
    const users = first ? [first] : [];
    this.#extras?.otherUsers?.collect(users);
    return users;
  }

  /** @internal Whether one object holds this, and in one place. */
  get isUsedOnce(): boolean {
    return this.#state < 2 * State.oneUse && !this.#extras?.otherUsers;
  }

  /** @internal Called by a dictionary or a setter, which hands the object to whoever asks. */
  markShared(): void {
    this.#state |= State.onOffer;
  }

  /** @internal */
  markNamed(): void {
    this.#state |= State.named;
  }

  /** Makes the object, and all in it, unchangeable. */
  freeze(): this {
    if (this.isFrozen) return this;
    if (!this.canFreeze) throw new Error(`This ${typeNameOf(this)} is bound or animated, so it cannot be frozen.`);
    for (const part of this.parts()) if (part instanceof Freezable) part.freeze();
    this.#state = (this.#state % State.oneUse) | State.frozen;
    this.#firstUser = undefined;
    if (this.#extras) this.#extras.otherUsers = this.#extras.changed = undefined;
    if (this.contextParent) this.setContext(null);
    return this;
  }

  /** A deep, changeable copy, with the same bindings and dynamic resources and without animations. */
  clone(): this {
    return this.#copy(false);
  }

  /** A deep, changeable copy of the values as they are now, bound and animated ones included. */
  cloneCurrentValue(): this {
    return this.#copy(true);
  }

  /** @internal */
  override addUser(user: DependencyObject): void {
    if (user instanceof Freezable) user.#gain(this.#weight);
    if (this.isFrozen) return;
    const { weakSelf } = user;
    if (this.#extras?.otherUsers?.isEmpty !== false) this.#firstUser ??= weakSelf;
    if (weakSelf === this.#firstUser) this.#state += State.oneUse;
    else ((this.#extras ??= new Extras()).otherUsers ??= new UserList()).add(weakSelf);
    if (!this.contextParent && !isWithin(user, this)) this.setContext(user);
  }

  /** @internal */
  override removeUser(user: DependencyObject): void {
    if (user instanceof Freezable) user.#gain(-this.#weight);
    if (this.isFrozen || !this.#forget(user.weakSelf) || !this.isHeldBy(user)) return;
    const next = this.#firstUser ? this.#firstUser.deref() : this.#extras?.otherUsers?.oldest;
    this.setContext(next && !isWithin(next, this) ? next : null);
  }

  /** @internal */
  override onUsedObjectChanged(): void {
    this.notifyChanged();
  }

  /** Tells every user of a change. A subclass calls it for state that is no dependency property. */
  protected notifyChanged(): void {
    this.#version++;
    if (this.#state & State.notifying || !(this.#firstUser ?? this.#extras)) return;
    this.#state |= State.notifying;
    try {
      if (this.#extras?.otherUsers) for (const user of this.users) user.onUsedObjectChanged(this);
      else this.#firstUser?.deref()?.onUsedObjectChanged(this);
      this.#extras?.changed?.emit();
    } finally {
      this.#state &= ~State.notifying;
    }
  }

  /** The values held here, which freeze with it. */
  protected parts(): readonly unknown[] {
    return this.storedProperties.map((property) => this.getValue(property));
  }

  /** Copies state that is no dependency property into a new clone. `copy` clones a value where that is needed. */
  protected copyFrom(_source: this, _copy: <T>(value: T) => T): void {}

  protected override verifyMutable(): void {
    if (this.isFrozen) throw new Error(`This ${typeNameOf(this)} is frozen. Change a clone() of it instead.`);
  }

  /** @internal All that walks a Freezable's parts relies on this: they hold no cycle, and are within the limits. */
  override verifyPart(part: unknown): void {
    if (part instanceof Freezable) this.#verifyRoom(part, limits.treeDepth - 1);
  }

  protected override onPropertyChanged(change: PropertyChange): void {
    super.onPropertyChanged(change);
    this.notifyChanged();
  }

  /** @internal */
  protected override onDefaultCreated(value: unknown): void {
    if (this.isFrozen && value instanceof Freezable) value.freeze();
    else super.onDefaultCreated(value);
  }

  /** `room` is how many levels may lie below the object that takes the part, if this is the outermost holder. */
  #verifyRoom(part: Freezable, room: number, heights?: Map<Freezable, number>): void {
    if (part === this) throw new Error(`${withArticle(typeNameOf(part), "A")} cannot be put inside itself.`);
    if (this.#weight + part.#weight > limits.heldObjects)
      throw tooMany(`objects in this ${typeNameOf(this)}`, limits.heldObjects);
    if (part.#weight > room && part.#height((heights ??= new Map<Freezable, number>())) > room)
      throw tooDeep(`The parts of this ${typeNameOf(this)}`, limits.treeDepth);
    for (const holder of this.#holders()) holder.#verifyRoom(part, room - 1, heights);
  }

  #height(known: Map<Freezable, number>): number {
    let height = known.get(this);
    if (height) return height;
    height = 1;
    for (const part of this.parts()) if (part instanceof Freezable) height = Math.max(height, 1 + part.#height(known));
    known.set(this, height);
    return height;
  }

  #gain(weight: number): void {
    (this.#extras ??= new Extras()).weight += weight;
    for (const holder of this.#holders()) holder.#gain(weight * this.#usesBy(holder.weakSelf));
  }

  get #weight(): number {
    return this.#extras?.weight ?? 1;
  }

  #usesBy(user: WeakRef<DependencyObject>): number {
    if (user === this.#firstUser) return Math.floor(this.#state / State.oneUse);
    return this.#extras?.otherUsers?.countOf(user) ?? 0;
  }

  /** Counts one use less, and returns whether that was the user's last. */
  #forget(user: WeakRef<DependencyObject>): boolean {
    if (user !== this.#firstUser) return this.#extras?.otherUsers?.remove(user) ?? false;
    this.#state -= State.oneUse;
    if (this.#state < State.oneUse) this.#firstUser = undefined;
    return !this.#firstUser;
  }

  #holders(): readonly Freezable[] {
    const isUsed = this.#firstUser ?? this.#extras?.otherUsers;
    return isUsed ? this.users.filter((user) => user instanceof Freezable) : NO_HOLDERS;
  }

  #copy(current: boolean): this {
    const copy = <T>(value: T): T => (value instanceof Freezable ? value.#copy(current) : value);
    const clone = new (this.constructor as new () => this)();
    clone.markupOrigin = this.markupOrigin;
    for (const property of this.storedProperties) {
      if (property.readOnly) continue;
      const isLocal = this.getValueSource(property).baseValueSource === "Local";
      const base = isLocal ? this.readLocalValue(property) : this.getAnimationBaseValue(property);
      clone.setValue(property, copy(current ? this.getValue(property) : base));
    }
    clone.copyFrom(this, copy);
    return clone;
  }
}
