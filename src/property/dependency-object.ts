import type { Origin } from "../base/assets.js";
import type { DiagnosticCode } from "../base/diagnostics.js";
import { Emitter } from "../base/emitter.js";
import type { Markup } from "../base/types.js";
import type { DependencyProperty } from "./dependency-property.js";
import { PropertyHost } from "./property-host.js";
import type { PropertyChange } from "./property-host.js";
import { recordAt, STRIDE } from "./value-store.js";

/** A link in the list of an object's watched properties, which are too few to be worth a Map. */
interface Observer {
  readonly property: DependencyProperty;
  readonly emitter: Emitter<PropertyChange>;
  readonly next: Observer | undefined;
}

/** An object whose properties can be styled, bound, animated and inherited. */
export class DependencyObject extends PropertyHost {
  static readonly markup: Markup = {};

  /** @internal Where markup made this object. */
  declare markupOrigin: Origin | undefined;
  #observers: Observer | undefined;
  #weakSelf: WeakRef<DependencyObject> | undefined;
  #context: WeakRef<DependencyObject> | undefined;

  constructor() {
    super();
    this.markupOrigin = undefined;
  }

  /** The event that follows each change of one property on this object. */
  changesOf<T>(property: DependencyProperty<T>): Emitter<PropertyChange<T>> {
    let observer = this.#observers;
    while (observer && observer.property !== property) observer = observer.next;
    observer ??= this.#observers = { property, emitter: new Emitter(), next: this.#observers };
    return observer.emitter as Emitter<PropertyChange<T>>;
  }

  /** @internal Whether this only stands in for an object whose type is absent, so that nothing about it is at fault. */
  get isPlaceholder(): boolean {
    return false;
  }

  /** @internal */
  get weakSelf(): WeakRef<DependencyObject> {
    return (this.#weakSelf ??= new WeakRef(this));
  }

  /** @internal The next object towards the root: an element's parent, or the first user of a brush or a resource. */
  get contextParent(): DependencyObject | null {
    return this.#context?.deref() ?? null;
  }

  /** @internal Held weakly, so that a shared object never keeps its first user alive. */
  setContext(context: DependencyObject | null): void {
    this.#context = context?.weakSelf;
    this.refreshContext();
  }

  /** @internal Tells expressions, here and in the objects held here, that ancestors or their resources have changed. */
  refreshContext(): void {
    const store = this.valueStore;
    for (let slot = 0; slot < store.length; slot += STRIDE) {
      let value = store[slot + 1];
      if (recordAt(store, slot)) {
        const property = store[slot] as DependencyProperty;
        this.expressionOf(property)?.onContextChanged();
        value = this.getValue(property);
      }
      if (typeof value === "object" && value instanceof DependencyObject && value.isHeldBy(this))
        value.refreshContext();
    }
  }

  /** @internal Whether `holder` gave this object its context through `setContext`. */
  isHeldBy(holder: DependencyObject): boolean {
    return this.#context !== undefined && this.#context === holder.#weakSelf;
  }

  /** @internal Where markup made this object, or else the nearest object around it. */
  findOrigin(): Origin | undefined {
    return this.markupOrigin ?? this.contextParent?.findOrigin();
  }

  /** @internal Warns at the object's place in markup; an object that belongs to no page warns on the console. */
  reportWarning(code: DiagnosticCode, message: string, origin = this.findOrigin()): void {
    if (origin) origin.document.diagnostics.warn(code, message, origin.location);
    else console.warn(`xamlet: ${message}`);
  }

  /** @internal A Freezable counts who uses it, to tell them when it changes. */
  addUser(_user: DependencyObject): void {}

  /** @internal */
  removeUser(_user: DependencyObject): void {}

  /** @internal Runs when a Freezable that this object uses has changed inside. */
  onUsedObjectChanged(_used: DependencyObject): void {}

  /** Runs after a property's effective value has changed, and calls its `changed` callbacks. */
  protected onPropertyChanged(change: PropertyChange): void {
    const { metadata, newValue, oldValue } = change;
    for (const changed of metadata.changed) changed(this as never, newValue as never, oldValue as never);
  }

  /** @internal */
  protected override onDefaultCreated(value: unknown): void {
    if (value instanceof DependencyObject) value.addUser(this);
  }

  /** @internal */
  override notifyChange(change: PropertyChange): void {
    const { oldValue, newValue } = change;
    if (typeof oldValue === "object" && oldValue instanceof DependencyObject) oldValue.removeUser(this);
    if (typeof newValue === "object" && newValue instanceof DependencyObject) newValue.addUser(this);
    this.onPropertyChanged(change);
    for (let observer = this.#observers; observer; observer = observer.next)
      if (observer.property === change.property) observer.emitter.emit(change);
  }
}

/** Whether `ancestor` is an object, or gives it its context. */
export function isWithin(object: DependencyObject | null, ancestor: DependencyObject): boolean {
  while (object && object !== ancestor) object = object.contextParent;
  return object !== null;
}
