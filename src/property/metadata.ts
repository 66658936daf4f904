import type { DependencyProperty } from "./dependency-property.js";

/** A change of a property's effective value. */
export interface PropertyChange<T = unknown> {
  readonly property: DependencyProperty<T>;
  readonly oldValue: T;
  readonly newValue: T;
  /** @internal */
  readonly metadata: PropertyMetadata;
}

/** What a change of a property invalidates on an element. */
export type Invalidation = "measure" | "arrange" | "render" | "parentMeasure" | "parentArrange";

/** How a property behaves on one class. */
export interface PropertyOptions<Owner, T> {
  readonly defaultValue?: T;
  /** Makes each object a default of its own on first use, for a collection that is filled in place. */
  readonly createDefault?: () => T;
  /** @internal Gives the value of a read-only property that is not stored. Its owner calls `announceComputed`. */
  readonly compute?: (target: Owner) => T;
  readonly affects?: Invalidation | readonly Invalidation[];
  /** Descendants take the value when they have none of their own. Only at registration. */
  readonly inherits?: boolean;
  /** A binding with no `Mode` is two-way. */
  readonly bindsTwoWay?: boolean;
  /** When a binding with no `UpdateSourceTrigger` writes back. */
  readonly updateSourceTrigger?: "PropertyChanged" | "LostFocus" | "Explicit";
  /** Runs after the effective value has changed. */
  readonly changed?: (target: Owner, newValue: T, oldValue: T) => void;
  /** Corrects the effective value. The value asked for is kept, and tried again by `coerceValue`. */
  readonly coerce?: (target: Owner, value: T) => T;
}

/** The options of any property, on any class. */
export type AnyPropertyOptions = Omit<PropertyOptions<never, unknown>, "changed" | "coerce"> & {
  readonly changed?: PropertyMetadata["changed"][number];
  readonly coerce?: PropertyMetadata["coerce"];
};

/** A property's options on one class, merged with those of its bases. */
export interface PropertyMetadata {
  readonly defaultValue: unknown;
  readonly createDefault: (() => unknown) | undefined;
  readonly compute: ((target: never) => unknown) | undefined;
  readonly affects: readonly Invalidation[];
  readonly bindsTwoWay: boolean;
  readonly updateSourceTrigger: "PropertyChanged" | "LostFocus" | "Explicit";
  /** Those of base classes come first. */
  readonly changed: readonly ((target: never, newValue: never, oldValue: never) => void)[];
  readonly coerce: ((target: never, value: never) => unknown) | undefined;
}

/** The metadata of a property that has a default and nothing else. */
export function plainMetadata(defaultValue: unknown): PropertyMetadata {
  return {
    defaultValue,
    createDefault: undefined,
    compute: undefined,
    affects: [],
    bindsTwoWay: false,
    updateSourceTrigger: "PropertyChanged",
    changed: [],
    coerce: undefined,
  };
}

/** Lays options over metadata as WPF does: invalidations and change callbacks add up, and the rest replaces. */
export function extendMetadata(base: PropertyMetadata, options: AnyPropertyOptions): PropertyMetadata {
  return {
    defaultValue: "defaultValue" in options ? options.defaultValue : base.defaultValue,
    createDefault: options.createDefault ?? base.createDefault,
    compute: options.compute ?? base.compute,
    affects: base.affects.concat(options.affects ?? []),
    bindsTwoWay: options.bindsTwoWay ?? base.bindsTwoWay,
    updateSourceTrigger: options.updateSourceTrigger ?? base.updateSourceTrigger,
    changed: base.changed.concat(options.changed ?? []),
    coerce: options.coerce ?? base.coerce,
  };
}
