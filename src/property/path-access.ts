import { Collection } from "../base/collection.js";
import { typeOf } from "../base/type-info.js";
import { camelCase, pascalCase } from "../base/types.js";
import type { Class, TypeLike } from "../base/types.js";
import { Value } from "../base/value.js";
import { DependencyObject } from "./dependency-object.js";
import { DependencyProperty } from "./dependency-property.js";
import { FreezableCollection } from "./freezable-collection.js";
import { classOf, INTERNAL_FIELDS, isDomNode, isFrameworkClass, readPublic } from "./path-bounds.js";
import type { PathStep } from "./property-path.js";

/** One step of a path, on one object. */
export interface Accessor {
  readonly get: () => unknown;
  /** Absent when the value is read-only. */
  readonly set?: (value: unknown) => void;
  /** Set when the step is a dependency property. */
  readonly property?: DependencyProperty;
  /** The declared type, where there is one. */
  readonly type?: TypeLike;
}

/** A path takes these only where they are keys of the data's own. */
const HIDDEN_NAMES = new Set(["constructor", "prototype", "__proto__"]);

/**
 * How to take a step from an object; undefined when it has no such member or item. The current item is the caller's.
 */
export function accessorFor(source: unknown, step: Exclude<PathStep, { kind: "current" }>): Accessor | undefined {
  if (source === null || source === undefined || typeof source === "function") return undefined;
  if (step.kind === "index") return step.keys.length === 1 ? itemAccessor(source, step.keys[0]) : undefined;
  if (source instanceof DependencyObject) {
    const member =
      step.kind === "member" ? step.member : typeOf(source.constructor as Class).member(pascalCase(step.name));
    if (member instanceof DependencyProperty) {
      const property = member as DependencyProperty;
      const set = property.readOnly ? undefined : (value: unknown): void => source.setValue(property, value);
      return { get: () => source.getValue(property), set, property, type: property.type };
    }
  }
  const target = Object(source) as object;
  return (
    fieldAccessor(target, step.name) ?? fieldAccessor(target, camelCase(step.name)) ?? countAccessor(target, step.name)
  );
}

/** The names that a path could use on an object, for suggestions. */
export function pathNamesOf(source: unknown): string[] {
  const names = source instanceof DependencyObject ? typeOf(source.constructor as Class).memberNames() : [];
  for (
    let holder: unknown = Object(source);
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value !== "function") names.push(pascalCase(key));
  }
  return names;
}

function fieldAccessor(target: object, key: string): Accessor | undefined {
  if (HIDDEN_NAMES.has(key) && !Object.prototype.propertyIsEnumerable.call(target, key)) return undefined;
  if (target instanceof DependencyObject ? INTERNAL_FIELDS.has(key) : isDomNode(target)) return undefined;
  for (let holder: unknown = target; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (!descriptor) continue;
    if (holder !== target && typeof descriptor.value === "function") return undefined;
    const type = classOf(target);
    const isFrameworks = isFrameworkClass(type) && !Array.isArray(target);
    // Many pages may share one Thickness, and the framework's other fields are for it alone to set.
    const isKept =
      holder === target && (target instanceof Value || (isFrameworks && !typeOf(type).member(pascalCase(key))));
    const isWritable = !isKept && (descriptor.writable ?? descriptor.set !== undefined);
    return {
      get: isFrameworks ? () => readPublic(target, key) : () => Reflect.get(target, key) as unknown,
      set: isWritable ? (value) => void Reflect.set(target, key, value) : undefined,
    };
  }
  return undefined;
}

function countAccessor(target: object, name: string): Accessor | undefined {
  return name === "Count" ? (fieldAccessor(target, "length") ?? fieldAccessor(target, "size")) : undefined;
}

function itemAccessor(source: NonNullable<unknown>, key: string): Accessor | undefined {
  const index = /^\d+$/.test(key) ? Number(key) : undefined;
  if (source instanceof Collection || source instanceof FreezableCollection) {
    return index !== undefined && index < source.count
      ? { get: () => source.at(index) as unknown, set: (value) => source.set(index, value) }
      : undefined;
  }
  const keyed = source as Partial<Pick<Map<unknown, unknown>, "get" | "has" | "set">>;
  if (typeof keyed.get === "function") {
    const found = [key, index].find((each) => each !== undefined && (keyed.has?.(each) ?? true));
    return found === undefined
      ? undefined
      : { get: () => keyed.get?.(found), set: keyed.set && ((value) => void keyed.set?.(found, value)) };
  }
  const { at, count } = source as { at?: (index: number) => unknown; count?: number };
  if (typeof at === "function" && index !== undefined && index < (count ?? 0))
    return { get: () => at.call(source, index) };
  return fieldAccessor(Object(source) as object, key);
}
