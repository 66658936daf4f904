import { Signal } from "@preact/signals-core";
import { Collection, ObservableCollection } from "../base/collection.js";
import { Emitter } from "../base/emitter.js";
import { Value } from "../base/value.js";
import { DependencyObject } from "../property/dependency-object.js";
import { DependencyProperty } from "../property/dependency-property.js";
import { reactiveArray } from "./reactive-array.js";
import { ReactiveField } from "./reactive-field.js";

/** An object that says itself when it changes, with the property's name, or with "" for all. */
export interface NotifyPropertyChanged {
  readonly propertyChanged: Emitter<string>;
}

type FieldGetter = (() => unknown) & { [FIELD]?: ReactiveField };

const FIELD = Symbol("field");
const seen = new WeakSet<object>();
let isShallow = false;

/**
 * Makes an object's fields signals, in place, so that bindings and getters which read them follow their changes.
 * What the fields hold follows when it is read. A binding does this to its source, so you need it only for effects of
 * your own. An array comes back as a proxy, through which its edits are seen. A frozen object is left as it is.
 */
export function reactive<T>(value: T): T {
  if (typeof value !== "object" || value === null || seen.has(value) || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return reactiveArray(value as unknown[], reactive) as T;
  if (isShallow && value instanceof Collection) return value;
  seen.add(value);
  if (value instanceof ObservableCollection) {
    for (const item of value as ObservableCollection<unknown>) reactive(item);
    (value as ObservableCollection<unknown>).collectionChanged.subscribe(({ added }) => added.forEach(reactive));
  }
  if (holdsPlainState(value)) for (const key of Object.keys(value)) makeSignal(value, key);
  return value;
}

/** Runs a read of a field that only hands a collection on, so that a long one's items need not be made reactive. */
export function readShallowly<T>(read: () => T): T {
  const before = isShallow;
  isShallow = true;
  try {
    return read();
  } finally {
    isShallow = before;
  }
}

/** Whether an object raises `propertyChanged` itself. */
export function notifiesItself(value: unknown): value is NotifyPropertyChanged {
  return (value as Partial<NotifyPropertyChanged> | null | undefined)?.propertyChanged instanceof Emitter;
}

/** The field that `reactive` has made of an object's own property, if there is one. */
export function reactiveFieldOf(owner: object, key: string): ReactiveField | undefined {
  const descriptor: { get?: FieldGetter } | undefined = Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.get?.[FIELD];
}

function holdsPlainState(value: object): boolean {
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  const hasOwnWays =
    (!isPlain &&
      [DependencyObject, DependencyProperty, Value, Emitter, Signal].some((type) => value instanceof type)) ||
    notifiesItself(value);
  return !hasOwnWays && Object.prototype.toString.call(value) === "[object Object]";
}

function makeSignal(object: object, key: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor?.writable || !descriptor.configurable) return;
  const field = new ReactiveField(descriptor.value);
  const get: FieldGetter = () => reactive(field.read());
  get[FIELD] = field;
  // Bound functions would be smaller, but V8 calls those more slowly.
  Object.defineProperty(object, key, {
    get,
    set(value: unknown) {
      field.write(value);
    },
  });
}
