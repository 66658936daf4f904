import { Signal, signal } from "@preact/signals-core";
import { isObservableList } from "../base/collection.js";
import { messageOf } from "../base/diagnostics.js";
import type { Emitter } from "../base/emitter.js";
import { didYouMean } from "../base/suggest.js";
import { typeNameOf } from "../base/type-info.js";
import { camelCase } from "../base/types.js";
import { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { accessorFor, pathNamesOf } from "../property/path-access.js";
import type { Accessor } from "../property/path-access.js";
import { classOf, isFrameworkClass } from "../property/path-bounds.js";
import type { PathStep } from "../property/property-path.js";
import { unsetValue } from "../property/value-sources.js";
import { notifiesItself, reactive, reactiveFieldOf, readShallowly } from "./reactive.js";
import type { ReactiveField } from "./reactive-field.js";
import { defaultViewOf } from "./views/collection-view.js";
import type { XmlNamespaceMapping } from "./xml-prefixes.js";

/** Where a path has led. `value` is `unsetValue` when it broke off; `failure` then says why, if that is a fault. */
export interface PathEnd {
  readonly value: unknown;
  readonly failure?: string;
  /** The object that has the last step, and the way to write it. */
  readonly owner?: unknown;
  readonly accessor?: Accessor;
  /** Whether the last step is a field of the owner's own, and no getter. */
  readonly isField?: boolean;
}

/** Subscribes to an event for as long as the walk's result stands. `matters` picks the arguments that count. */
export type Watch = <T>(emitter: Emitter<T>, matters?: (argument: T) => boolean) => void;

interface XmlSource {
  selectXPath(xpath: string, prefixes?: Iterable<XmlNamespaceMapping>): unknown;
}

const BROKEN_OFF: PathEnd = { value: unsetValue };
const outcomes = new WeakMap<Promise<unknown>, Signal<PathEnd>>();

/** Reads a dependency property, and watches it. */
export function readWatched(object: DependencyObject, property: DependencyProperty, watch: Watch): unknown {
  watch(object.changesOf(property));
  return object.getValue(property);
}

/** The data behind a provider or a CollectionViewSource; any other source is itself. */
export function dataOf(source: unknown, watch: Watch): unknown {
  const property =
    source instanceof DependencyObject
      ? (source as { bindingSourceProperty?: DependencyProperty }).bindingSourceProperty
      : undefined;
  return property ? readWatched(source as DependencyObject, property, watch) : source;
}

/** Follows a path. The signals that it reads are tracked by whoever calls, and all other events go to `watch`. */
export function walkPath(source: unknown, steps: readonly PathStep[], watch: Watch): PathEnd {
  let end = settled(source);
  for (const step of steps) {
    const { value } = end;
    if (value === unsetValue) return end;
    if (value === null || (value instanceof DependencyObject && value.isPlaceholder)) return BROKEN_OFF;
    end = takeStep(value, step, watch);
  }
  return end;
}

/** The reactive field that a name stands for on an object, if reading that field is all there is to the step. */
export function plainFieldAt(source: unknown, name: string): ReactiveField | undefined {
  if (typeof source !== "object" || source === null || !isPlainValue(source) || "getErrors" in source) return undefined;
  const owner = readShallowly(() => reactive(source));
  const field = reactiveFieldOf(owner, name in owner ? name : camelCase(name));
  return field && isPlainValue(field.value) && !isFrameworkClass(classOf(owner)) && !notifiesItself(owner)
    ? field
    : undefined;
}

/** Whether a path that meets a value takes it as it is, with nothing more to follow. */
export function isPlainValue(value: unknown): boolean {
  return typeof value !== "object" || !(value instanceof Signal || value instanceof Promise);
}

/** What a path gives for a plain value. */
export function plainResult(value: unknown): unknown {
  return typeof value === "object" ? readShallowly(() => reactive(value)) : (value ?? null);
}

/** Takes a step whose accessor is known. */
export function readStep(owner: unknown, accessor: Accessor, isField = false): PathEnd {
  return settled(isField ? readShallowly(accessor.get) : accessor.get(), owner, accessor, isField);
}

/** Selects from XML data: all the nodes for a target that takes a list, and else the first. */
export function selectXml(
  source: unknown,
  xpath: string,
  wantsList: boolean,
  prefixes?: Iterable<XmlNamespaceMapping>,
): PathEnd {
  const node = isList(source) && !("selectXPath" in source) ? defaultViewOf(source).currentItem : source;
  if (node === null || node === undefined) return BROKEN_OFF;
  if (!(node as Partial<XmlSource>).selectXPath)
    return { value: unsetValue, failure: `An XPath needs XML data, not ${typeNameOf(node)}.` };
  const found = (node as XmlSource).selectXPath(xpath, prefixes);
  if (!Array.isArray(found) || wantsList) return { value: found };
  const first: unknown = found.at(0);
  return first === undefined
    ? BROKEN_OFF
    : { value: first, owner: first, accessor: accessorFor(first, { kind: "name", name: "InnerText" }) };
}

function takeStep(owner: unknown, step: PathStep, watch: Watch): PathEnd {
  if (step.kind === "current") {
    return isList(owner)
      ? settled(defaultViewOf(owner).currentItem)
      : { value: unsetValue, failure: `${typeNameOf(owner)} is not a list, so it has no current item.` };
  }
  if (notifiesItself(owner))
    watch(owner.propertyChanged, (name) => !name || step.kind === "index" || camelCase(name) === camelCase(step.name));
  const accessor = accessorFor(owner, step);
  if (accessor) {
    if (accessor.property) watch((owner as DependencyObject).changesOf(accessor.property));
    const holder = Object(owner) as object;
    const isField =
      step.kind !== "index" && (Object.hasOwn(holder, step.name) || Object.hasOwn(holder, camelCase(step.name)));
    return readStep(owner, accessor, isField);
  }
  if (step.kind === "index") {
    // The item may come later.
    if (isObservableList(owner)) watch(owner.collectionChanged);
    return isList(owner)
      ? BROKEN_OFF
      : { value: unsetValue, failure: `${typeNameOf(owner)} has no item [${step.keys.join()}].` };
  }
  // To WPF text is a list, so `Text.IsEmpty` asks its view.
  if (typeof owner === "string" && step.name === "IsEmpty") return { value: !owner };
  if (!isList(owner))
    return {
      value: unsetValue,
      failure: `${typeNameOf(owner)} has no property "${step.name}".${didYouMean(step.name, pathNamesOf(owner))}`,
    };
  // What a list lacks is looked for on its view, and then on its current item.
  const view = defaultViewOf(owner);
  return view !== owner && accessorFor(view, step)
    ? takeStep(view, step, watch)
    : walkPath(view.currentItem, [step], watch);
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Looks through a signal or a promise to the value in it. */
function settled(value: unknown, owner?: unknown, accessor?: Accessor, isField?: boolean): PathEnd {
  if (typeof value !== "object") return { value: value ?? null, owner, accessor, isField };
  if (value instanceof Signal) {
    return {
      value: readShallowly(() => reactive(value.value as unknown)) ?? null,
      owner: value,
      accessor: accessorFor(value, { kind: "name", name: "value" }),
    };
  }
  if (!(value instanceof Promise)) return { value: readShallowly(() => reactive(value)), owner, accessor, isField };
  let outcome = outcomes.get(value);
  if (!outcome) {
    const result = (outcome = signal(BROKEN_OFF));
    outcomes.set(value, result);
    value.then(
      (resolved: unknown) => (result.value = settled(resolved)),
      (error: unknown) =>
        (result.value = { value: unsetValue, failure: `Its promise was rejected: ${messageOf(error)}` }),
    );
  }
  return outcome.value;
}
