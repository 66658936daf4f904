import { writable } from "./dependency-property.js";
import type { DependencyProperty, DependencyPropertyKey } from "./dependency-property.js";
import type { PropertyChange } from "./metadata.js";
import { announce, ensureRecord, findBase, reevaluate, setBase, unanimated } from "./precedence.js";
import { ExpressionDefinition, unsetValue, VALUE_SOURCES } from "./value-sources.js";
import type { Expression, ValueAnimator, ValueProvider, ValueSource } from "./value-sources.js";
import { baseAt, EMPTY_STORE, recordAt, slotOf, sourceAt, storedProperties, STRIDE, withEntry } from "./value-store.js";
import type { ValueStore } from "./value-store.js";

export type { PropertyChange } from "./metadata.js";

const NO_PROVIDERS: readonly ValueProvider[] = [];

/** A provider goes before those of its own rank. */
function withProvider(providers: readonly ValueProvider[], added: ValueProvider): readonly ValueProvider[] {
  const rank = VALUE_SOURCES.indexOf(added.source);
  const weaker = providers.findIndex(({ source }) => VALUE_SOURCES.indexOf(source) <= rank);
  return providers.toSpliced(weaker < 0 ? providers.length : weaker, 0, added);
}

/** Decides each property's effective value by WPF's precedence. DependencyObject adds what follows from a change. */
export abstract class PropertyHost {
  /** @internal The values as they are stored. Only this folder changes them. */
  declare valueStore: ValueStore;
  /** @internal Strongest first. */
  declare valueProviders: readonly ValueProvider[];

  // Here and in the bases of elements, a public field with an initializer would take six times as long to make in Node 20.
  constructor() {
    this.valueStore = EMPTY_STORE;
    this.valueProviders = NO_PROVIDERS;
  }

  getValue<T>(property: DependencyProperty<T>): T {
    const store = this.valueStore;
    for (let slot = 0; slot < store.length; slot += STRIDE) if (store[slot] === property) return store[slot + 1] as T;
    const { defaultValue, createDefault, compute } = property.defaultsFor(this);
    if (!createDefault) return (compute ? compute(this as never) : defaultValue) as T;
    const made = createDefault();
    this.valueStore = withEntry(this.valueStore, property, made, "Default");
    this.onDefaultCreated(made);
    return made as T;
  }

  /** @internal The value, if the object holds one. Unlike `getValue`, it never makes a default. */
  peekValue<T>(property: DependencyProperty<T>): T | undefined {
    const slot = slotOf(this.valueStore, property);
    return slot < 0 ? undefined : (this.valueStore[slot + 1] as T);
  }

  /** Sets the local value. It replaces a binding, unless that binding is two-way. */
  setValue<T>(
    target: DependencyProperty<T> | DependencyPropertyKey<T>,
    value: NoInfer<T> | ExpressionDefinition,
  ): void {
    const property = writable(target);
    this.verifyMutable();
    if (!(value instanceof ExpressionDefinition)) {
      property.check(value);
      if (this.expressionOf(property)?.takeValue?.(value)) return;
    }
    setBase(this, property, "Local", value);
  }

  /** Changes the value and leaves its source, so that a binding or a trigger still applies when it next changes. */
  setCurrentValue<T>(property: DependencyProperty<T>, value: NoInfer<T>): void {
    this.verifyMutable();
    writable(property).check(value);
    if (this.expressionOf(property)?.takeValue?.(value)) return;
    this.overlayValue(property, value);
  }

  /** @internal As `setCurrentValue`, and a two-way binding does not hear of it. */
  overlayValue(property: DependencyProperty, value: unknown): void {
    ensureRecord(this, property).current = value;
    reevaluate(this, property);
  }

  /** Removes the local value, so that the next rank shows. */
  clearValue<T>(target: DependencyProperty<T> | DependencyPropertyKey<T>): void {
    const property = writable(target);
    this.verifyMutable();
    const record = recordAt(this.valueStore, slotOf(this.valueStore, property));
    if (record) record.current = unsetValue;
    findBase(this, property);
  }

  /** Runs the property's coercion again, after something that it depends on has changed. */
  coerceValue(property: DependencyProperty): void {
    reevaluate(this, property);
  }

  /** The local value or expression definition, or `unsetValue`. */
  readLocalValue(property: DependencyProperty): unknown {
    const slot = slotOf(this.valueStore, property);
    return sourceAt(this.valueStore, slot) === "Local" ? baseAt(this.valueStore, slot) : unsetValue;
  }

  /** The value as it would be without animations and coercion. */
  getAnimationBaseValue<T>(property: DependencyProperty<T>): T {
    const record = recordAt(this.valueStore, slotOf(this.valueStore, property));
    return record ? (unanimated(this, property, record) as T) : this.getValue(property);
  }

  getValueSource(property: DependencyProperty): ValueSource {
    const slot = slotOf(this.valueStore, property);
    const record = recordAt(this.valueStore, slot);
    return {
      baseValueSource: sourceAt(this.valueStore, slot),
      isExpression: Boolean(record?.expression),
      isCurrent: record !== undefined && record.current !== unsetValue,
      isAnimated: record?.isAnimated ?? false,
      isCoerced: record?.isCoerced ?? false,
    };
  }

  /** @internal The properties that hold anything but a shared default. */
  get storedProperties(): DependencyProperty[] {
    return storedProperties(this.valueStore);
  }

  /** @internal Looks again at all that is inherited, after a change of parent. */
  invalidateInherited(): void {
    const own = this.valueStore;
    const parent = this.inheritanceParent;
    const outer = parent ? parent.valueStore : EMPTY_STORE;
    for (let slot = 0; slot < outer.length; slot += STRIDE) {
      const property = outer[slot] as DependencyProperty;
      if (property.inherits) this.invalidateProperty(property);
    }
    for (let slot = 0; slot < own.length; slot += STRIDE) {
      const property = own[slot] as DependencyProperty;
      if (property.inherits && slotOf(outer, property) < 0) this.invalidateProperty(property);
    }
  }

  /** @internal Asks the providers and the parent again, after one of them has changed. */
  invalidateProperty(property: DependencyProperty): void {
    if (sourceAt(this.valueStore, slotOf(this.valueStore, property)) !== "Local") findBase(this, property);
    else if (property.inherits && property.metadataFor(this).coerce) reevaluate(this, property);
  }

  /** @internal Swaps providers in one step, so that a property that both offer changes at most once. */
  replaceProviders(removed: readonly ValueProvider[], added: readonly ValueProvider[]): void {
    if (!removed.length && !added.length) return;
    const kept = removed.length
      ? this.valueProviders.filter((provider) => !removed.includes(provider))
      : this.valueProviders;
    this.valueProviders = kept.length || added.length > 1 ? added.reduceRight(withProvider, kept) : added;
    for (const provider of added) for (const property of provider.properties()) this.invalidateProperty(property);
    for (const provider of removed) for (const property of provider.properties()) this.invalidateProperty(property);
  }

  /** @internal */
  expressionOf(property: DependencyProperty): Expression | undefined {
    return recordAt(this.valueStore, slotOf(this.valueStore, property))?.expression;
  }

  /** @internal */
  animatorOf(property: DependencyProperty): ValueAnimator | undefined {
    return recordAt(this.valueStore, slotOf(this.valueStore, property))?.animator;
  }

  /** @internal */
  setAnimator(property: DependencyProperty, animator: ValueAnimator | undefined): void {
    this.verifyMutable();
    ensureRecord(this, property).animator = animator;
    reevaluate(this, property);
  }

  /** @internal Called by the property's expression or animator when its result has changed. */
  refreshValue(property: DependencyProperty, cause: Expression | ValueAnimator): void {
    const record = recordAt(this.valueStore, slotOf(this.valueStore, property));
    if (record?.expression === cause) record.current = unsetValue;
    else if (record?.animator !== cause) return;
    reevaluate(this, property, record);
  }

  /** @internal Tells of a change of a property that has a `compute`. */
  announceComputed<T>(property: DependencyProperty<T>, oldValue: T, newValue: T): void {
    if (oldValue !== newValue) announce(this, { property, oldValue, newValue, metadata: property.metadataFor(this) });
  }

  /** @internal The object whose inheritable values this one takes. */
  get inheritanceParent(): PropertyHost | null {
    return null;
  }

  /** Throws when the object may not change. */
  protected verifyMutable(): void {}

  /** @internal Throws when the object may not hold another. */
  verifyPart(_part: object): void {}

  /** @internal */
  protected abstract onDefaultCreated(value: unknown): void;

  /** @internal Runs after the effective value has changed. */
  abstract notifyChange(change: PropertyChange): void;

  /** @internal Runs when descendants must look at an inheritable property again. */
  onInheritableChanged(_property: DependencyProperty): void {}
}
