// How an object's values change. These are functions, and no private methods of PropertyHost, because V8 checks the class
// of the receiver at each call of one, which is slow in a base of hundreds of classes.
import { limits } from "../base/limits.js";
import { sameValue } from "../base/value.js";
import { causes, endlessChain } from "./causes.js";
import type { DependencyProperty } from "./dependency-property.js";
import type { PropertyChange, PropertyMetadata } from "./metadata.js";
import { ExpressionDefinition, unsetValue } from "./value-sources.js";
import type { BaseValueSource, ValueProvider } from "./value-sources.js";
import { EMPTY_STORE, recordAt, slotOf, sourceAt, STRIDE, ValueRecord, withEntry } from "./value-store.js";
import type { ValueStore } from "./value-store.js";

/** A PropertyHost, as precedence sees it. */
export interface ValueHolder {
  valueStore: ValueStore;
  readonly valueProviders: readonly ValueProvider[];
  readonly inheritanceParent: ValueHolder | null;
  getValue(property: DependencyProperty): unknown;
  verifyPart(part: object): void;
  notifyChange(change: PropertyChange): void;
  onInheritableChanged(property: DependencyProperty): void;
}

/** The objects whose changes are under way, each at the depth of its change among all causes. */
const changing = Array<ValueHolder | undefined>(limits.causeDepth).fill(undefined);

/** Takes the base value from the providers, the parent or the default. */
export function findBase(holder: ValueHolder, property: DependencyProperty): void {
  for (const provider of holder.valueProviders) {
    const value = provider.valueFor(property);
    if (value !== unsetValue) return setBase(holder, property, provider.source, value);
  }
  const outer = (property.inherits ? holder.inheritanceParent?.valueStore : undefined) ?? EMPTY_STORE;
  const outerSlot = slotOf(outer, property);
  if (outerSlot >= 0) return setBase(holder, property, "Inherited", outer[outerSlot + 1]);
  const store = holder.valueStore;
  if (sourceAt(store, slotOf(store, property)) === "Default") return reevaluate(holder, property);
  const { defaultValue, createDefault } = property.defaultsFor(holder);
  setBase(holder, property, "Default", createDefault ? createDefault() : defaultValue);
}

/** `base` is a plain value or an ExpressionDefinition. */
export function setBase(
  holder: ValueHolder,
  property: DependencyProperty,
  source: BaseValueSource,
  base: unknown,
): void {
  const store = holder.valueStore;
  let record = recordAt(store, slotOf(store, property));
  const metadata = property.metadataFor(holder);
  const isExpression = typeof base === "object" && base instanceof ExpressionDefinition;
  if (!record && !metadata.coerce && !isExpression) return commit(holder, property, metadata, base, source);
  record ??= ensureRecord(holder, property);
  if (source === "Local" || record.source !== source || !sameValue(record.base, base)) record.current = unsetValue;
  record.source = source;
  record.base = base;
  if (record.expression?.definition !== base) {
    record.expression?.detach();
    record.expression = isExpression ? base.createExpression(holder, property) : undefined;
    record.expression?.attach();
  }
  reevaluate(holder, property);
}

/** The property's fuller record, which is made if need be. */
export function ensureRecord(holder: ValueHolder, property: DependencyProperty): ValueRecord {
  const value = holder.getValue(property);
  const store = holder.valueStore;
  const slot = slotOf(store, property);
  const record = recordAt(store, slot) ?? new ValueRecord(sourceAt(store, slot), value);
  if (slot < 0) holder.valueStore = withEntry(store, property, value, record);
  else store[slot + 2] = record;
  return record;
}

/** The value before animations and coercion. */
export function unanimated(holder: ValueHolder, property: DependencyProperty, record: ValueRecord): unknown {
  if (record.current !== unsetValue) return record.current;
  const value = record.expression ? record.expression.value : record.base;
  if (value !== unsetValue) return value;
  const { defaultValue, createDefault } = property.defaultsFor(holder);
  return createDefault ? createDefault() : defaultValue;
}

/** Works out the effective value again, from the same base. `known` is the property's record, if that is at hand. */
export function reevaluate(holder: ValueHolder, property: DependencyProperty, known?: ValueRecord): void {
  const metadata = property.metadataFor(holder);
  const { coerce } = metadata;
  const record =
    known ??
    (coerce ? ensureRecord(holder, property) : recordAt(holder.valueStore, slotOf(holder.valueStore, property)));
  if (!record) return;
  const base = unanimated(holder, property, record);
  const animated = record.animator ? record.animator.animate(base) : unsetValue;
  record.isAnimated = animated !== unsetValue;
  const wanted = record.isAnimated ? animated : base;
  const value = coerce ? coerce(holder as never, wanted as never) : wanted;
  record.isCoerced = coerce !== undefined && !sameValue(value, wanted);
  commit(holder, property, metadata, value, record.isNeeded ? record : record.source);
}

/** Tells an object of a change, unless that is one too many in a chain. */
export function announce(holder: ValueHolder, change: PropertyChange): void {
  const { depth } = causes;
  if (depth >= limits.changeDepth && changing.filter((each) => each === holder).length >= limits.changeDepth)
    throw new Error(`${change.property.name} never settles: each change of it causes another.`);
  if (depth >= limits.causeDepth) throw endlessChain(`A change of ${change.property.name}`);
  changing[depth] = holder;
  causes.depth++;
  try {
    holder.notifyChange(change);
  } finally {
    changing[depth] = undefined;
    causes.depth--;
  }
}

function commit(
  holder: ValueHolder,
  property: DependencyProperty,
  metadata: PropertyMetadata,
  newValue: unknown,
  state: BaseValueSource | ValueRecord,
): void {
  const store = holder.valueStore;
  const slot = slotOf(store, property);
  const oldValue = slot < 0 ? metadata.defaultValue : store[slot + 1];
  const isSame = sameValue(oldValue, newValue);
  if (!isSame && typeof newValue === "object" && newValue) holder.verifyPart(newValue);
  const stores = state !== "Default" || metadata.createDefault !== undefined;
  if (slot < 0) {
    if (stores) holder.valueStore = withEntry(store, property, newValue, state);
  } else if (stores) {
    store[slot + 1] = newValue;
    store[slot + 2] = state;
  } else holder.valueStore = store.toSpliced(slot, STRIDE);

  if (!isSame) announce(holder, { property, oldValue, newValue, metadata });
  if (property.inherits && (!isSame || stores !== slot >= 0)) holder.onInheritableChanged(property);
}
