// A class's constructor, markup and start-up code run again when saved XAML is loaded, so what they did is not saved.
import { Collection } from "../../base/collection.js";
import { Emitter } from "../../base/emitter.js";
import { typeOf } from "../../base/type-info.js";
import type { TypeInfo } from "../../base/type-info.js";
import type { Class, Member } from "../../base/types.js";
import { ElementBase } from "../../element/element-base.js";
import { ElementNode } from "../../element/element-node.js";
import { ResourceDictionary } from "../../element/resources/resource-dictionary.js";
import { RoutedEvent } from "../../element/routed-event.js";
import { DependencyObject } from "../../property/dependency-object.js";
import { DependencyProperty } from "../../property/dependency-property.js";
import { FreezableCollection } from "../../property/freezable-collection.js";
import { INTERNAL_FIELDS } from "../../property/path-bounds.js";
import { unsetValue } from "../../property/value-sources.js";

/** Stands, among an object's members, for the object's own items. */
export const ITEMS = Symbol("items");
/** Likewise for the handlers of its routed events. */
export const HANDLERS = Symbol("handlers");

/** A member, the name of a field that no member declares, or one of the symbols above. */
export type Slot = Member | string | symbol;

/** What an object holds, with a copy of the items of each list. */
export type State = Map<Slot, { readonly value: unknown; readonly items: readonly unknown[] | undefined }>;

/** What the class of `by` has done to a slot. */
export interface Work {
  readonly by: object;
  readonly before: unknown;
  readonly after: unknown;
  readonly added: readonly unknown[];
}

/** Events to which the framework itself listens, or which cost something to ask for. */
const FOLLOWED = /^(?:Is\w+|Focusable|)Changed$|^Download|^(?:DecodeFailed|LayoutUpdated)$/;

const works = new WeakMap<object, Map<Slot, Work[]>>();
const plainMembers = new WeakMap<TypeInfo, readonly Member[]>();

/** The items that a list holds itself, the keys of a dictionary, or an event's listeners. Undefined for anything else. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Emitter) return value.strongListeners;
  if (value instanceof ResourceDictionary) return [...value.entries.keys()];
  if (value instanceof Map) return [...value.keys()];
  if ("existingItems" in value) return (value.existingItems as unknown[] | undefined) ?? [];
  if (value instanceof Collection || value instanceof FreezableCollection) return value.items;
  if (!typeOf((value.constructor as Class) ?? Object).markup.items) return undefined;
  return "own" in value ? itemsOf(value.own) : Symbol.iterator in value ? [...(value as Iterable<unknown>)] : undefined;
}

/** The local values of an object, its other members, and for a user's class that is no element, its fields. */
export function stateOf(object: object): State {
  const [state, type]: [State, TypeInfo] = [new Map(), typeOf(object.constructor as Class)];
  const note = (slot: Slot, value: unknown): unknown => state.set(slot, { value, items: itemsOf(value)?.slice() });
  if (object instanceof DependencyObject) {
    for (const property of object.storedProperties) {
      const isMadeDefault =
        property.defaultsFor(object).createDefault && object.getValueSource(property).baseValueSource === "Default";
      const value = isMadeDefault ? object.getAnimationBaseValue(property) : object.readLocalValue(property);
      if (value !== unsetValue) note(property, value);
    }
  }
  for (const member of plainMembersOf(type)) {
    // Reading an element's resources would make it a dictionary.
    if (member.name !== "Resources" || !(object instanceof ElementBase) || object.hasResources)
      note(member, member.read(object));
  }
  for (const key of type.isBuiltIn || Array.isArray(object) ? [] : Object.keys(object))
    if (!(object instanceof DependencyObject && INTERNAL_FIELDS.has(key))) note(key, Reflect.get(object, key));
  if (object instanceof ElementNode) state.set(HANDLERS, { value: null, items: object.usersHandlers });
  if (itemsOf(object)) note(ITEMS, object);
  return state;
}

/** Notes that all an object holds is the work of its constructor. */
export function noteConstructed(object: object): void {
  record(object, object, new Map(), stateOf(object));
}

/** Runs code or markup of the class of `by`, and notes what that does to some objects. */
export function noteWork(by: object, objects: readonly object[], work: () => void): void {
  const states = objects.map(stateOf);
  work();
  for (const [index, object] of objects.entries()) record(by, object, states[index], stateOf(object));
}

/** What classes have done to an object, earliest first. Undefined if nothing is known. */
export function worksOn(object: object): ReadonlyMap<Slot, readonly Work[]> | undefined {
  return works.get(object);
}

function record(by: object, object: object, before: State, after: State): void {
  const known = works.get(object) ?? new Map<Slot, Work[]>();
  works.set(object, known);
  for (const [slot, { value, items }] of after) {
    const old = before.get(slot);
    const had = new Set(old?.value === value ? old?.items : undefined);
    const added = items?.filter((item) => !had.has(item)) ?? [];
    if (old && Object.is(old.value, value) && !added.length) continue;
    known.set(slot, [...(known.get(slot) ?? []), { by, before: old ? old.value : unsetValue, after: value, added }]);
  }
}

function plainMembersOf(type: TypeInfo): readonly Member[] {
  let members = plainMembers.get(type);
  if (!members) {
    members = [...new Set(type.memberNames())]
      .map((name) => type.member(name)!)
      .filter((member) => !(member instanceof DependencyProperty || member instanceof RoutedEvent))
      .filter((member) => member.type !== Emitter || !FOLLOWED.test(member.name));
    plainMembers.set(type, members);
  }
  return members;
}
