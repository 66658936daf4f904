import { formatValue, typeNameOf, typeOf, withArticle } from "../base/type-info.js";
import type { TypeInfo } from "../base/type-info.js";
import { camelCase } from "../base/types.js";
import type { Class, Markup, Member, ParseContext, TypeLike, ValueOf } from "../base/types.js";
import { extendMetadata, plainMetadata } from "./metadata.js";
import type { AnyPropertyOptions, PropertyMetadata, PropertyOptions } from "./metadata.js";

/** What a property needs of the objects that hold it. */
export interface PropertyHolder {
  getValue<T>(property: DependencyProperty<T>): T;
  setValue<T>(property: DependencyProperty<T>, value: T): void;
}

/** The options that are fixed when a property is registered. */
export interface RegisterOptions<Owner, T> extends PropertyOptions<Owner, T> {
  /** Refuses a value on every owner: returns true, or the end of a sentence such as "must be at least 0". */
  readonly validate?: (value: T) => true | string;
}

/** The right to set a read-only property. Its owner keeps it to itself. */
export interface DependencyPropertyKey<T> {
  readonly property: DependencyProperty<T>;
}

const keys = new WeakSet<object>();
/** By name, oldest first. */
const attachedProperties = new Map<string, readonly WeakRef<DependencyProperty>[]>();

/** Identifies a property that can be styled, bound, animated and inherited. */
export class DependencyProperty<out T = unknown> implements Member {
  static readonly markup: Markup = { abstract: true };

  /** Reads `Owner.Name`, or a bare name inside a style or a template. */
  static parse(text: string, context?: ParseContext): DependencyProperty {
    const member = context?.resolveMember(text.trim().replace(/^\((.*)\)$/, "$1"), "property");
    if (member instanceof DependencyProperty) return member as DependencyProperty;
    throw new Error(`"${text.trim()}" is not a dependency property.`);
  }

  /** Never set: it lets TypeScript tell properties of different value types apart. */
  declare readonly valueType?: T;
  readonly name: string;
  readonly owner: Class;
  readonly type: TypeLike;
  readonly attachable: boolean;
  readonly readOnly: boolean;
  /** Whether descendants take the value when they have none of their own. */
  readonly inherits: boolean;
  /** @internal */
  readonly typeInfo: TypeInfo;
  readonly #validate: ((value: never) => true | string) | undefined;
  readonly #general: PropertyMetadata;
  /** Weak, so that the classes of a closed page can be collected. */
  #overrides: WeakMap<object, AnyPropertyOptions> | undefined;
  #resolved = new WeakMap<object, PropertyMetadata>();
  #defaultVaries = false;

  /** @internal Use `property`, `attachedProperty` or `readOnlyProperty`. */
  constructor(owner: Class, name: string, type: TypeLike, options: RegisterOptions<never, T>, kind: PropertyKind) {
    this.name = name;
    this.owner = owner;
    this.type = type;
    this.typeInfo = typeOf(type);
    this.attachable = kind.attachable;
    this.readOnly = kind.readOnly;
    this.inherits = options.inherits ?? false;
    this.#validate = options.validate;
    // Callbacks are written for the owner's instances; only an attached property's apply to every object.
    const { changed, coerce, ...shared } = options;
    const plain = plainMetadata(this.typeInfo.defaultValue);
    this.#general = extendMetadata(plain, kind.attachable ? { ...shared, changed, coerce } : shared);
    if (!kind.attachable && (changed || coerce)) this.#overrides = new WeakMap([[owner, { changed, coerce }]]);
    this.check(this.#general.defaultValue);
    typeOf(owner).declare(this);
  }

  /** Makes this a member of another class too, with an accessor there. */
  addOwner<Owner, V>(
    this: DependencyProperty<V>,
    owner: Class<Owner>,
    options?: PropertyOptions<Owner, NoInfer<V>>,
  ): DependencyProperty<V> {
    typeOf(owner).declare(this);
    defineAccessor(owner, this as DependencyProperty);
    if (options) this.overrideMetadata(owner, options);
    return this;
  }

  /** Changes the default, the coercion or the effects for one class and its subclasses. Change callbacks add up. */
  overrideMetadata<Owner, V>(
    this: DependencyProperty<V>,
    type: Class<Owner>,
    options: PropertyOptions<Owner, NoInfer<V>>,
  ): void {
    if ("defaultValue" in options) this.check(options.defaultValue);
    if (this.#overrides?.has(type)) throw new Error(`${typeOf(type).name} already overrides ${this.name}.`);
    (this.#overrides ??= new WeakMap()).set(type, options);
    this.#defaultVaries ||= "defaultValue" in options || "createDefault" in options;
    this.#resolved = new WeakMap();
  }

  /** @internal The metadata that applies to an object. */
  metadataFor(target: object): PropertyMetadata {
    return this.#overrides ? this.#metadataOf(target.constructor) : this.#general;
  }

  /** @internal The metadata that decides an object's default, found without a look-up where it never varies. */
  defaultsFor(target: object): PropertyMetadata {
    return this.#defaultVaries ? this.#metadataOf(target.constructor) : this.#general;
  }

  /** @internal Why the property cannot hold a value, or undefined when it can. */
  objectionTo(value: unknown): string | undefined {
    if (!this.typeInfo.accepts(value)) {
      const given = typeof value === "object" && value ? withArticle(typeNameOf(value)) : describe(value);
      return `${this.name} takes ${withArticle(this.typeInfo.name)}, not ${given}.`;
    }
    const verdict = this.#validate?.(value as never) ?? true;
    return verdict === true ? undefined : `${this.name} ${verdict}, but is ${formatValue(value)}.`;
  }

  /** @internal */
  check(value: unknown): void {
    const objection = this.objectionTo(value);
    if (objection) throw new TypeError(objection);
  }

  /** @internal */
  read(target: object): unknown {
    return (target as PropertyHolder).getValue(this);
  }

  /** @internal */
  write(target: object, value: unknown): void {
    (target as PropertyHolder).setValue(this, value as T);
  }

  toString(): string {
    return this.attachable ? `${typeOf(this.owner).name}.${this.name}` : this.name;
  }

  #metadataOf(type: unknown): PropertyMetadata {
    if (typeof type !== "function") return this.#general;
    let metadata = this.#resolved.get(type);
    if (!metadata) {
      const inherited = this.#metadataOf(Object.getPrototypeOf(type));
      const own = this.#overrides?.get(type);
      this.#resolved.set(type, (metadata = own ? extendMetadata(inherited, own) : inherited));
    }
    return metadata;
  }
}

interface PropertyKind {
  readonly attachable: boolean;
  readonly readOnly: boolean;
}

/** Registers a property, and gives the owner its camelCase accessor. */
export function property<Owner extends PropertyHolder, Type extends TypeLike>(
  owner: Class<Owner>,
  name: string,
  type: Type,
  options: RegisterOptions<NoInfer<Owner>, ValueOf<Type>> = {},
): DependencyProperty<ValueOf<Type>> {
  const registered = new DependencyProperty(owner, name, type, options, { attachable: false, readOnly: false });
  defineAccessor(owner, registered as DependencyProperty);
  return registered;
}

/** Registers a property that only the holder of the returned key can set. */
export function readOnlyProperty<Owner extends PropertyHolder, Type extends TypeLike>(
  owner: Class<Owner>,
  name: string,
  type: Type,
  options: RegisterOptions<NoInfer<Owner>, ValueOf<Type>> = {},
): DependencyPropertyKey<ValueOf<Type>> {
  const key = { property: new DependencyProperty(owner, name, type, options, { attachable: false, readOnly: true }) };
  defineAccessor(owner, key.property as DependencyProperty);
  keys.add(key);
  return key;
}

/** Registers a property that any object can hold. Gives the owner a static `getName` and `setName`, and an accessor. */
export function attachedProperty<Type extends TypeLike, Target = PropertyHolder>(
  owner: Class,
  name: string,
  type: Type,
  options: RegisterOptions<Target, ValueOf<Type>> = {},
): DependencyProperty<ValueOf<Type>> {
  return attach(new DependencyProperty(owner, name, type, options, { attachable: true, readOnly: false }));
}

/** Registers an attached property that only the holder of the returned key can set. */
export function readOnlyAttachedProperty<Type extends TypeLike, Target = PropertyHolder>(
  owner: Class,
  name: string,
  type: Type,
  options: RegisterOptions<Target, ValueOf<Type>> = {},
): DependencyPropertyKey<ValueOf<Type>> {
  const key = {
    property: attach(new DependencyProperty(owner, name, type, options, { attachable: true, readOnly: true })),
  };
  keys.add(key);
  return key;
}

/** The type of an attached property's static `getName`. */
export type AttachedGetter<T> = (target: PropertyHolder) => T;
/** The type of an attached property's static `setName`. */
export type AttachedSetter<T> = (target: PropertyHolder, value: T) => void;

/** @internal The property that a setter may write: a read-only one only through its real key. */
export function writable<T>(target: DependencyProperty<T> | DependencyPropertyKey<T>): DependencyProperty<T> {
  if (!(target instanceof DependencyProperty)) return keys.has(target) ? target.property : writable(target.property);
  if (target.readOnly) throw new TypeError(`${target.name} is read-only.`);
  return target;
}

/** @internal The attached property that `Owner.Name` means where no markup gives namespaces. */
export function findAttachedProperty(ownerName: string, name: string): DependencyProperty | undefined {
  return attachedProperties
    .get(name)
    ?.map((each) => each.deref())
    .findLast((each) => each && typeOf(each.owner).name === ownerName);
}

function attach<T>(attached: DependencyProperty<T>): DependencyProperty<T> {
  const namesakes = attachedProperties.get(attached.name)?.filter((each) => each.deref()) ?? [];
  attachedProperties.set(attached.name, [...namesakes, new WeakRef(attached)]);
  Object.assign(attached.owner, {
    [`get${attached.name}`]: (target: PropertyHolder) => target.getValue(attached),
    [`set${attached.name}`]: (target: PropertyHolder, value: T) => target.setValue(attached, value),
  });
  defineAccessor(attached.owner, attached as DependencyProperty);
  return attached;
}

function defineAccessor(owner: Class, registered: DependencyProperty): void {
  const key = camelCase(registered.name);
  if (Object.hasOwn(owner.prototype as object, key)) return;
  Object.defineProperty(owner.prototype, key, {
    configurable: true,
    get(this: PropertyHolder) {
      return this.getValue(registered);
    },
    set(this: PropertyHolder, value: unknown) {
      this.setValue(registered, value);
    },
  });
}

function describe(value: unknown): string {
  return typeof value === "string" ? `the text "${value}"` : formatValue(value) || String(value);
}
