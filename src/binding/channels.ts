import type { TypeLike } from "../base/types.js";
import { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { unsetValue } from "../property/value-sources.js";
import type { BindingMode } from "./binding-options.js";
import { doNothing } from "./converter.js";
import type { MultiValueConverter } from "./converter.js";
import { formatComposite, formatItem } from "./format/composite-format.js";

/** Where a binding is at work. */
export interface ChannelSite {
  readonly target: DependencyObject;
  readonly property: DependencyProperty;
  /** The type that converters are asked for. */
  readonly type: TypeLike;
  readonly mode: BindingMode;
  culture(): string;
  /** The source has another value, or other errors. */
  onChanged(): void;
}

/** A value made ready for the source. */
export interface Proposal {
  readonly value: unknown;
  commit(): void;
}

/** The source side of a binding. Each kind of binding has its own, and one expression serves them all. */
export interface Channel {
  /** Finds the source, again if need be, and follows it. Returns whether it read anew. */
  connect(force: boolean): boolean;
  disconnect(): void;
  /** After the converter: a value, `unsetValue` or `doNothing`. */
  read(): unknown;
  /** Whether `read` has applied the binding's StringFormat already. */
  readonly isFormatted?: boolean;
  /** The source's value before the converter, where there is just one. */
  readonly rawValue?: unknown;
  /** Whether the last change put another object at the end of the path. */
  readonly hasNewOwner?: boolean;
  /** What the source's `getErrors` says. */
  readonly dataErrors: readonly unknown[];
  /** Converts a target's value back; throws when it cannot. Undefined when there is nothing to write. */
  propose(value: unknown): Proposal | undefined;
}

/** A binding inside another. */
interface Part {
  readonly mode: BindingMode;
  readonly fallbackValue: unknown;
  readonly targetNullValue: unknown;
  readonly stringFormat: string;
  createChannel(site: ChannelSite): Channel;
}

/** Applies a StringFormat: a composite one, or a bare one such as `N2`. */
export function applyFormat(format: string, value: unknown, culture: string): string {
  return format.includes("{") ? formatComposite(format, [value], culture) : formatItem(value, format, culture);
}

abstract class CompositeChannel {
  protected readonly channels: readonly Channel[];

  constructor(
    protected readonly parts: readonly Part[],
    protected readonly site: ChannelSite,
    type: TypeLike,
  ) {
    const { target, property } = site;
    const shared = { target, property, type, culture: () => site.culture(), onChanged: () => site.onChanged() };
    this.channels = parts.map((part) =>
      part.createChannel({ ...shared, mode: part.mode === "Default" ? site.mode : part.mode }),
    );
  }

  get dataErrors(): readonly unknown[] {
    return this.channels.flatMap((channel) => channel.dataErrors);
  }

  connect(force: boolean): boolean {
    return this.channels.map((channel) => channel.connect(force)).includes(true);
  }

  disconnect(): void {
    for (const channel of this.channels) channel.disconnect();
  }

  protected valueAt(index: number): unknown {
    const { fallbackValue, targetNullValue, stringFormat } = this.parts[index];
    const value = this.channels[index].read();
    if (value === unsetValue) return fallbackValue;
    if (value === null && targetNullValue !== unsetValue) return targetNullValue;
    return stringFormat && value !== doNothing && this.site.type === String
      ? applyFormat(stringFormat, value, this.site.culture())
      : value;
  }
}

interface MultiOptions {
  readonly bindings: { readonly items: readonly Part[] };
  readonly converter: MultiValueConverter | null;
  readonly converterParameter: unknown;
  readonly stringFormat: string;
}

/** The source side of a MultiBinding. */
export class MultiChannel extends CompositeChannel implements Channel {
  constructor(
    private readonly options: MultiOptions,
    site: ChannelSite,
  ) {
    super(options.bindings.items, site, Object);
  }

  get isFormatted(): boolean {
    return !this.options.converter;
  }

  read(): unknown {
    const { converter, converterParameter, stringFormat } = this.options;
    const values = this.channels.map((_, index) => this.valueAt(index));
    if (converter instanceof DependencyObject && converter.isPlaceholder) return unsetValue;
    if (converter) return converter.convert(values, this.site.type, converterParameter, this.site.culture()) ?? null;
    if (!stringFormat) throw new Error("A MultiBinding needs a Converter or a StringFormat.");
    return values.includes(unsetValue) ? unsetValue : formatComposite(stringFormat, values, this.site.culture());
  }

  propose(value: unknown): Proposal | undefined {
    const { converter, converterParameter } = this.options;
    const values = converter?.convertBack?.(
      value,
      this.channels.map(() => Object),
      converterParameter,
      this.site.culture(),
    );
    const proposals = values
      ?.slice(0, this.channels.length)
      .map((each, index) =>
        each === doNothing || each === unsetValue ? undefined : this.channels[index].propose(each),
      );
    return proposals && { value: values, commit: () => proposals.forEach((proposal) => proposal?.commit()) };
  }
}

/** The source side of a PriorityBinding. */
export class PriorityChannel extends CompositeChannel implements Channel {
  #active = -1;

  constructor(parts: readonly Part[], site: ChannelSite) {
    super(parts, site, site.type);
  }

  read(): unknown {
    let value: unknown = unsetValue;
    this.#active = this.channels.findIndex((_, index) => (value = this.valueAt(index)) !== unsetValue);
    return value;
  }

  propose(value: unknown): Proposal | undefined {
    return this.#active < 0 ? undefined : this.channels[this.#active].propose(value);
  }
}
