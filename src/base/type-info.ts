import { formatNumbers } from "./numbers.js";
import { booleanType, Double, objectType, stringType } from "./primitives.js";
import { camelCase } from "./types.js";
import type { Class, Markup, Member, ParseContext, TypeLike, ValueType } from "./types.js";

interface ClassStatics {
  readonly markup?: Markup;
  readonly defaultValue?: unknown;
  parse?(text: string, context?: ParseContext): unknown;
}

const BUILT_IN = new Map<unknown, ValueType>([
  [Number, Double],
  [String, stringType],
  [Boolean, booleanType],
  [Object, objectType],
]);
const NO_CONSTANT = /^(?:prototype|name|length|markup|builtInName)$/;
const infos = new WeakMap<TypeLike, TypeInfo>();

/** The metadata of a class or a value type. */
export function typeOf(type: TypeLike): TypeInfo {
  let info = infos.get(type);
  if (!info) infos.set(type, (info = new TypeInfo(type)));
  return info;
}

/** Everything that markup, binding and tools know of one type. */
export class TypeInfo {
  /** The XAML name. A registry sets it, so it survives minification. */
  name: string;
  /** @internal Whether `xamlet` exports the type. */
  isBuiltIn: boolean;
  readonly type: TypeLike;
  readonly base: TypeInfo | undefined;
  readonly #lineage: readonly TypeLike[];
  readonly #valueType: ValueType | undefined;
  readonly #declared = new Map<string, Member>();
  #markup: Markup | undefined;
  #itemTypes: readonly TypeInfo[] | undefined;

  constructor(type: TypeLike) {
    this.type = type;
    this.#valueType = typeof type === "function" ? BUILT_IN.get(type) : type;
    // The modules that apps bundle give each exported class its name, which a minifier would take.
    const builtInName = Object.hasOwn(type, "builtInName") ? (Reflect.get(type, "builtInName") as string) : undefined;
    this.isBuiltIn = builtInName !== undefined;
    // Bundlers put an underscore before the name of a class that refers to itself.
    this.name = this.#valueType?.typeName ?? builtInName ?? (type as Class).name.replace(/^_/, "");
    const parent: unknown = typeof type === "function" && Object.getPrototypeOf(type);
    this.base = typeof parent === "function" && parent !== Function.prototype ? typeOf(parent as Class) : undefined;
    this.#lineage = this.base ? [type, ...this.base.#lineage] : [type];
  }

  get isClass(): boolean {
    return !this.#valueType;
  }

  /** The class's `markup`, over that of its bases. */
  get markup(): Markup {
    return this.#markup ?? this.#readMarkup();
  }

  /** @internal What a collection of this type may hold. */
  get itemTypes(): readonly TypeInfo[] {
    return (this.#itemTypes ??= [this.markup.items ?? Object].flat().map(typeOf));
  }

  /** Runs on first use: while a class's static fields initialise, its `markup` may not exist yet. */
  #readMarkup(): Markup {
    if (this.#markup) return this.#markup;
    const own = Object.hasOwn(this.type, "markup") ? (this.type as ClassStatics).markup : undefined;
    for (const [name, spec] of Object.entries(own?.members ?? {})) {
      const readOnly = "readOnly" in spec;
      this.declare(fieldMember(this.type as Class, name, readOnly ? spec.readOnly : spec, readOnly));
    }
    return (this.#markup = { ...this.base?.markup, abstract: false, ...own });
  }

  get defaultValue(): unknown {
    return (this.#valueType ?? (this.type as ClassStatics)).defaultValue ?? null;
  }

  get canParse(): boolean {
    return Boolean((this.#valueType ?? (this.type as ClassStatics)).parse);
  }

  accepts(value: unknown): boolean {
    if (this.#valueType) return this.#valueType.accepts(value);
    return value === null ? this.defaultValue === null : value instanceof (this.type as Class);
  }

  /** Converts XAML text to a value; throws an Error that says what is wrong with it. */
  parse(text: string, context?: ParseContext): unknown {
    const converter = this.#valueType ?? (this.type as ClassStatics);
    if (!converter.parse) throw new Error(`${withArticle(this.name, "A")} cannot be written as text. Use an element.`);
    const value = converter.parse(text, context);
    if (!this.accepts(value)) throw new Error(`"${text.trim()}" is not ${withArticle(this.name)}.`);
    return value;
  }

  /** Prints a value of this type as XAML text. */
  format(value: unknown): string {
    return (value === null ? undefined : this.#valueType?.format?.(value)) ?? formatValue(value);
  }

  /** Whether this is `other`, or derives from it. */
  isA(other: TypeLike): boolean {
    return other === Object || this.#lineage.includes(other);
  }

  /** The value of a public static member, for `x:Static`; undefined when there is none. */
  constant(name: string): unknown {
    if (this.#valueType) return this.#valueType.constant?.(name);
    const key = [camelCase(name), name].find((each) => Object.hasOwn(this.type, each) && !NO_CONSTANT.test(each));
    const value: unknown = key === undefined ? this.base?.constant(name) : Reflect.get(this.type, key);
    return typeof value === "function" ? undefined : value;
  }

  constantNames(): string[] {
    if (this.#valueType) return [...((this.#valueType as { values?: readonly string[] }).values ?? [])];
    return [...this.#ownConstantNames(), ...(this.base?.constantNames() ?? [])];
  }

  declare(member: Member, name = member.name): void {
    if (this.#declared.has(name)) throw new Error(`${this.name} already has a member named ${name}.`);
    this.#declared.set(name, member);
  }

  /** The member with this XAML name, declared here or in a base. */
  member(name: string): Member | undefined {
    this.#readMarkup();
    return this.#declared.get(name) ?? this.base?.member(name);
  }

  memberNames(): string[] {
    this.#readMarkup();
    return [...this.#declared.keys(), ...(this.base?.memberNames() ?? [])];
  }

  #ownConstantNames(): string[] {
    return Object.getOwnPropertyNames(this.type).filter((name) => !NO_CONSTANT.test(name));
  }
}

/** A member that stands for a plain field or accessor. */
export function fieldMember(
  owner: Class,
  name: string,
  type: TypeLike,
  readOnly = false,
  key = camelCase(name),
): Member {
  return {
    name,
    owner,
    type,
    readOnly,
    attachable: false,
    read: (target) => Reflect.get(target, key) as unknown,
    write: (target, value) => void ((target as Record<string, unknown>)[key] = value),
  };
}

/** The XAML name of a value's type. */
export function typeNameOf(value: unknown): string {
  if (value === null || value === undefined) return "null";
  const type = (Object.getPrototypeOf(value) as { constructor?: Class } | null)?.constructor;
  return typeOf(type ?? Object).name;
}

/** Prints any value as XAML text. An object with no text form prints as the name of its type. */
export function formatValue(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumbers(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "function") return typeOf(value as Class).name;
  // An array's own `toString` follows the arrays in it to any depth.
  if (Array.isArray(value)) return value.map((item: unknown) => (Array.isArray(item) ? "Array" : item)).join();
  const { toString } = value as { toString?: unknown };
  return typeof toString === "function" && toString !== Object.prototype.toString
    ? String(toString.call(value))
    : typeNameOf(value);
}

/** "a Brush", "an Ellipse". */
export function withArticle(name: string, article = "a"): string {
  return `${article}${/^[AEIO]/.test(name) ? "n" : ""} ${name}`;
}
