import type { Origin } from "../base/assets.js";
import { DateTime } from "../base/date-time.js";
import { messageOf } from "../base/diagnostics.js";
import { Emitter } from "../base/emitter.js";
import { camelCase } from "../base/types.js";
import type { Class, TypeLike } from "../base/types.js";
import { ElementNode } from "../element/element-node.js";
import { hostOf } from "../element/resources/resource-lookup.js";
import { DependencyObject } from "../property/dependency-object.js";
import { accessorFor } from "../property/path-access.js";
import { classOf } from "../property/path-bounds.js";
import type { PropertyPath } from "../property/property-path.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { unsetValue } from "../property/value-sources.js";
import { locateSource } from "./binding-source.js";
import type { SourceLocation, SourceOptions } from "./binding-source.js";
import type { Channel, ChannelSite, Proposal } from "./channels.js";
import { toSourceValue } from "./conversion.js";
import { doNothing } from "./converter.js";
import type { ValueConverter } from "./converter.js";
import {
  dataOf,
  isPlainValue,
  plainFieldAt,
  plainResult,
  readStep,
  readWatched,
  selectXml,
  walkPath,
} from "./path-walk.js";
import type { PathEnd, Watch } from "./path-walk.js";
import type { FieldWatcher, ReactiveField, WatcherLink } from "./reactive-field.js";
import type { DataErrorSource } from "./validation.js";
import { WeakEffect } from "./weak-effect.js";
import type { SignalReader } from "./weak-effect.js";
import type { XmlNamespaceMappingCollection } from "./xml-prefixes.js";

/** What a channel reads of its Binding. */
export interface PathOptions extends SourceOptions {
  readonly path: PropertyPath | null;
  readonly xPath: string;
  /** The inherited property that holds more prefixes for the XPath. */
  readonly prefixesProperty: DependencyProperty<XmlNamespaceMappingCollection | null>;
  readonly converter: ValueConverter | null;
  readonly converterParameter: unknown;
  readonly bindsDirectlyToSource: boolean;
  readonly fallbackValue: unknown;
  readonly markupOrigin?: Origin;
}

interface Subscription {
  readonly listener: unknown;
  readonly stop: () => void;
  readonly next: Subscription | undefined;
}

/** The targets to which an XPath gives all its nodes rather than the first. */
const LIST_PROPERTIES = new Set(["ItemsSource", "DataContext", "Collection"]);
const NO_ERRORS: readonly unknown[] = [];
const NOWHERE: PathEnd = { value: unsetValue };

/** The source side of a Binding. Its sources never keep a target alive that has left its view. */
export class PathChannel implements Channel, SignalReader, FieldWatcher {
  rawValue: unknown = unsetValue;
  dataErrors = NO_ERRORS;
  hasNewOwner = false;
  #location: SourceLocation | undefined;
  /** Its `value` is that of the last walk; `rawValue` is the present one. */
  #end = NOWHERE;
  /** Whether the last value that was not null was a DateTime. */
  #holdsDateTime = false;
  /** The listeners are kept here, as nothing else holds them. */
  #subscriptions: Subscription | undefined;
  /** The source, while the whole path is one step on it. A signal's change then needs only that step again. */
  #directOwner: unknown;
  /** Likewise, while that step is a plain field. It then takes the place of the effect. */
  #field: ReactiveField | undefined;
  #effect: WeakEffect | undefined;
  #link: WatcherLink | undefined;

  constructor(
    private readonly options: PathOptions,
    private readonly site: ChannelSite,
  ) {}

  connect(force: boolean, isRetry = false): boolean {
    const { target, property } = this.site;
    const location = locateSource(this.options, target, property);
    const isSame =
      this.#location && this.#location.object === location.object && this.#location.property === location.property;
    this.#location = location;
    // A name may be one that the markup has not reached yet.
    if (location.failure && !isRetry)
      hostOf(target)?.whenBuilt(() => this.#location?.failure && this.connect(false, true) && this.site.onChanged());
    else if (location.failure ?? this.#end.failure) this.#warnIfStillFailing();
    if (!isSame || force) this.#restart();
    else if (this.#link) this.#linkToField();
    return !isSame || force;
  }

  disconnect(): void {
    this.#location = undefined;
    this.#effect?.stop();
    this.#unsubscribe();
  }

  read(): unknown {
    const { converter } = this.options;
    const value = this.rawValue;
    if (!converter || value === unsetValue) return value;
    return converter.convert(value, this.site.type, this.options.converterParameter, this.site.culture()) ?? null;
  }

  propose(targetValue: unknown): Proposal | undefined {
    const { converter, converterParameter, path } = this.options;
    const [current, name] = [this.rawValue, this.#onlyName];
    const accessor = this.#field && name ? accessorFor(this.#end.owner, { kind: "name", name }) : this.#end.accessor;
    const { mode } = this.site;
    if (!accessor || mode === "OneWay" || mode === "OneTime" || (converter && !converter.convertBack)) return undefined;
    const { set } = accessor;
    if (!set) {
      this.#warn(`The source of the binding to "${path?.path}" is read-only. Use Mode=OneWay.`);
      return undefined;
    }
    const held = accessor.get() ?? current;
    const type: TypeLike =
      accessor.type ??
      (held === null || held === unsetValue ? Object : ((classOf(Object(held) as object) ?? Object) as Class));
    const converted = converter
      ? converter.convertBack?.(targetValue, type, converterParameter, this.site.culture())
      : targetValue;
    if (converted === doNothing) return undefined;
    if (converted === unsetValue) throw new Error("The value could not be converted.");
    // An empty field does not say which kind of date it takes. It gets JavaScript's, unless it has held the other.
    const takesDate =
      !accessor.type && type === Object && converted instanceof DateTime && !converter && !this.#holdsDateTime;
    const value = toSourceValue(converted, takesDate ? Date : type, accessor.property, this.site.culture());
    return { value, commit: () => set(value) };
  }

  readSignals(): void {
    const { owner, accessor, isField } = this.#end;
    try {
      if (accessor && owner === this.#directOwner) this.#arriveAt(readStep(owner, accessor, isField));
      else this.#walk();
    } catch (error) {
      this.#end = { value: unsetValue, failure: `Reading it threw: ${messageOf(error)}` };
      this.rawValue = unsetValue;
    }
    if (this.#end.failure) this.#warnIfStillFailing();
  }

  onSignalsChanged(): void {
    this.site.onChanged();
  }

  deref(): this {
    return this;
  }

  onFieldChanged(): void {
    const field = this.#field;
    if (!field) return;
    if (isPlainValue(field.value)) {
      const value = plainResult(field.value);
      if (value === this.rawValue) return;
      this.hasNewOwner = false;
      this.#take(value);
    } else this.#restart();
    this.site.onChanged();
  }

  /** The path, if it is one name. */
  get #onlyName(): string | undefined {
    const { path, xPath } = this.options;
    const step = path?.steps.length === 1 && !xPath && !path.readStatic ? path.steps[0] : undefined;
    return step?.kind === "name" ? step.name : undefined;
  }

  #restart(): void {
    this.#directOwner = undefined;
    if (this.#followField()) return this.#effect?.stop();
    (this.#effect ??= new WeakEffect(this)).restart();
    if (this.site.mode === "OneTime") this.#effect.stop();
  }

  /** Returns whether the path is a plain field of the source. */
  #followField(): boolean {
    const name = this.#onlyName;
    const { object, property, failure } = this.#location ?? { object: null };
    if (!name || failure || (property && !(object instanceof DependencyObject))) return false;
    const owner = property ? (object as DependencyObject).getValue(property) : object;
    const field = plainFieldAt(owner, name);
    if (!field) return false;
    this.#unsubscribe();
    if (property) this.#watch((object as DependencyObject).changesOf(property));
    this.#field = field;
    if (this.site.mode !== "OneTime") this.#linkToField();
    this.#arriveAt({ value: plainResult(field.value), owner });
    this.dataErrors = NO_ERRORS;
    return true;
  }

  /** An element in an open view is alive anyway, and hears when it leaves. Until then, no weak reference is needed. */
  #linkToField(): void {
    const { target, property } = this.site;
    const isHeld =
      target instanceof ElementNode &&
      target.elementHost !== null &&
      (target.expressionOf(property) as unknown) === this.site;
    if (this.#link && isHeld === (this.#link === this)) return;
    if (this.#link) this.#field?.unwatch(this.#link);
    this.#field?.watch((this.#link = isHeld ? this : new WeakRef(this)));
  }

  #walk(): void {
    this.#unsubscribe();
    const watch: Watch = (emitter, matters) => this.#watch(emitter, matters);
    this.#directOwner = undefined;
    this.#arriveAt(this.#follow(watch, this.site.mode === "OneTime" ? () => {} : watch));
    this.dataErrors = this.#readErrors(watch);
  }

  #watch<T>(emitter: Emitter<T>, matters?: (argument: T) => boolean): void {
    const listener = (argument: T): void => {
      if (matters && !matters(argument)) return;
      this.#restart();
      this.site.onChanged();
    };
    this.#subscriptions = { listener, stop: emitter.subscribeWeakly(listener), next: this.#subscriptions };
  }

  #arriveAt(end: PathEnd): void {
    this.hasNewOwner = end.owner !== this.#end.owner;
    this.#end = end;
    this.#take(end.value);
  }

  #take(value: unknown): void {
    this.rawValue = value;
    if (value !== null && value !== unsetValue) this.#holdsDateTime = value instanceof DateTime;
  }

  #follow(watchSource: Watch, watchPath: Watch): PathEnd {
    const { path, xPath, bindsDirectlyToSource } = this.options;
    if (path?.readStatic) return walkPath(path.readStatic(), path.steps, watchPath);
    const { object, property, failure } = this.#location ?? { object: null };
    if (failure ?? (property && !(object instanceof DependencyObject))) return { value: unsetValue };
    const given = property ? readWatched(object as DependencyObject, property, watchSource) : object;
    const source = bindsDirectlyToSource ? given : dataOf(given, watchSource);
    const steps = path?.steps ?? [];
    if (this.#onlyName) this.#directOwner = source;
    if (!xPath) return walkPath(source, steps, watchPath);
    const { name, owner } = this.site.property;
    const wantsList = !steps.length && (LIST_PROPERTIES.has(name) || "bindingSourceProperty" in owner.prototype);
    const selected = selectXml(
      source,
      xPath,
      wantsList,
      this.site.target.getValue(this.options.prefixesProperty) ?? undefined,
    );
    return steps.length && selected.value !== unsetValue ? walkPath(selected.value, steps, watchPath) : selected;
  }

  #readErrors(watch: Watch): readonly unknown[] {
    const owner = this.#end.owner as (Partial<DataErrorSource> & { errorsChanged?: unknown }) | undefined;
    const step = this.options.path?.steps.at(-1);
    if (typeof owner?.getErrors !== "function" || step?.kind !== "name") return NO_ERRORS;
    this.#directOwner = undefined;
    if (owner.errorsChanged instanceof Emitter) watch(owner.errorsChanged);
    const errors = owner.getErrors(step.name in owner ? step.name : camelCase(step.name));
    return !errors ? NO_ERRORS : typeof errors === "string" ? [errors] : [...errors];
  }

  #unsubscribe(): void {
    const subscriptions = this.#subscriptions;
    if (this.#link) this.#field?.unwatch(this.#link);
    this.#subscriptions = this.#field = this.#link = undefined;
    for (let each = subscriptions; each; each = each.next) each.stop();
  }

  /**
   * While a page is built, a binding often sees a DataContext that is not yet its own. Only a failure that lasts is
   * told.
   */
  #warnIfStillFailing(): void {
    const { target, property } = this.site;
    hostOf(target)?.afterLayout(() => {
      const failure = this.#location && (this.#location.failure ?? this.#end.failure);
      const path = this.options.path?.path || this.options.xPath;
      // An element that may or may not be inside another says so with a fallback.
      const isForeseen =
        this.#location?.failure && this.options.relativeSource && this.options.fallbackValue !== unsetValue;
      if (failure && !isForeseen && hostOf(target))
        this.#warn(`The binding of ${property.name}${path ? ` to "${path}"` : ""} fails. ${failure}`);
    });
  }

  #warn(message: string): void {
    this.site.target.reportWarning("binding", message, this.options.markupOrigin);
  }
}
