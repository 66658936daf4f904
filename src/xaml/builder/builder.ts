import { messageOf } from "../../base/diagnostics.js";
import type { SourceLocation } from "../../base/diagnostics.js";
import { LimitError, limits, tooDeep } from "../../base/limits.js";
import { MarkupExtension } from "../../base/markup-extension.js";
import { Nesting } from "../../base/nesting.js";
import { typeOf } from "../../base/type-info.js";
import type { Class, Member } from "../../base/types.js";
import { ElementBase } from "../../element/element-base.js";
import type { TemplateInstance } from "../../element/element-base.js";
import { NameScope } from "../../element/name-scope.js";
import { DeferredResource, ResourceDictionary } from "../../element/resources/resource-dictionary.js";
import { TemplateContent } from "../../element/template-content.js";
import { DependencyObject } from "../../property/dependency-object.js";
import { Freezable } from "../../property/freezable.js";
import { unsetValue, ValueTable } from "../../property/value-sources.js";
import { LateValue } from "../language-types.js";
import type { PlanMember, PlanObject, PlanValue } from "../plan.js";
import { ReleasablePlan } from "../releasable-plan.js";
import { valueOfText } from "../text-values.js";
import { addItem, assign, collectionOf } from "./assign.js";
import type { Fillable } from "./assign.js";
import type { BuildEnvironment, LoadedDocument } from "./environment.js";
import { resolveHandler, setField } from "./code-behind.js";
import { noteConstructed, noteWork } from "./own-work.js";
import { providedValues, setOrigin, setPlace } from "./provenance.js";
import { sharedValuesOf, shareValues } from "./shared-values.js";
import { noteSource } from "./sourced-entries.js";
import { resolveStaticResource } from "./static-resources.js";
import type { Surroundings } from "./static-resources.js";

/** An object that wants to know when markup starts and stops setting its members. */
interface Initializable {
  beginInit?(): void;
  endInit?(): void;
}

/** Where a value is going. */
export interface Destination {
  readonly around: Surroundings | undefined;
  readonly member?: Member;
  deliver(value: unknown): void;
  /** The value is wanted only once it is complete, as by a dictionary that reads its key from it. */
  readonly waits?: boolean;
}

/** The files being built inside one another. One that is met again includes itself. */
const inProgress: LoadedDocument[] = [];

/** Merged files, unshared resources, and resources that are built ahead of their turn. */
const includes = new Nesting("dictionaries and resources", { depth: limits.includeDepth, count: limits.includes });

/** Makes objects from the plan of one page, or of one use of a template. A fault is reported, and building goes on. */
export class Builder {
  readonly #late: (() => void)[] = [];
  protected names: NameScope;
  /** Whether the uses of a template may share one table of the values that are the same in all. */
  protected readonly sharesValues: boolean = true;

  constructor(
    protected readonly environment: BuildEnvironment,
    protected document: LoadedDocument,
    /** The file's root object, which has the handlers. */
    protected page: object | null = null,
    protected readonly template?: TemplateInstance,
  ) {
    this.names = template?.names ?? new NameScope();
  }

  /** Builds the file's root. `attach` gets an element while it is still empty, so that the rest is built in place. */
  buildRoot(around: Surroundings | undefined, attach: (root: unknown) => void): void {
    const { plan } = this.document;
    this.inDocument(() => this.build(plan.root, { around, deliver: attach }));
    if (plan instanceof ReleasablePlan && this.page instanceof ElementBase) plan.release();
  }

  /** Gives an existing object the members of the file's root. */
  populateRoot(object: object, around: Surroundings | undefined): void {
    const fill = (): void => this.inDocument(() => this.populate(object, this.document.plan.root, around));
    if (typeOf(object.constructor as Class).isBuiltIn) fill();
    else noteWork(object, [object], fill);
  }

  /** Builds one use of a template. */
  buildTree(plan: PlanValue, around: Surroundings, attach: (root: object) => void): void {
    this.build(plan, { around, deliver: (root) => attach(root as object) });
    this.finish();
  }

  protected inDocument(work: () => void): void {
    if (inProgress.includes(this.document))
      throw new Error(`${this.document.plan.root.location.file} includes itself.`);
    if (inProgress.length > limits.includeDepth) throw tooDeep("Files", limits.includeDepth);
    inProgress.push(this.document);
    try {
      work();
      this.finish();
    } finally {
      inProgress.pop();
    }
  }

  /** Runs a step once the whole page or template is built. */
  protected afterBuilding(step: () => void): void {
    this.#late.push(step);
  }

  protected finish(): void {
    const late = this.#late.splice(0);
    for (const step of late) step();
    const root = this.template?.templatedParent ?? this.page;
    if (late.length && root instanceof DependencyObject) root.refreshContext();
  }

  protected build(plan: PlanValue, to: Destination): void {
    try {
      if (plan.kind === "text") {
        const value = valueOfText(plan, this.document, this.template !== undefined);
        to.deliver(value instanceof LateValue ? value.resolve() : value);
      } else if (plan.kind === "handler") to.deliver(resolveHandler(plan, this.page, this.document, this.environment));
      else this.#buildObject(plan, to);
    } catch (error) {
      this.#report(error, plan.location);
    }
  }

  #buildObject(plan: PlanObject, to: Destination): void {
    const { markup } = plan.type;
    if (!plan.type.isClass || (markup.create && !plan.text)) return to.deliver(this.#plainValue(plan, to.around));
    const object = this.#create(plan);
    const { document, template } = this;
    const isElement = object instanceof ElementBase;
    const isExtension = !isElement && object instanceof MarkupExtension;
    const isUsers = !plan.type.isBuiltIn && !isExtension && !template;
    if (isElement && !template && !to.waits && document.plan instanceof ReleasablePlan)
      setPlace(object, document, plan);
    else if (!document.isTheme && !isExtension) setOrigin(object, document, plan);
    if (isUsers) noteConstructed(object);
    (object as Initializable).beginInit?.();
    const component = this.#isRoot(plan) ? undefined : this.environment.componentOf(plan.type.type as Class);
    if (template && isElement) object.templateInstance = template;

    const attachesFirst = !to.waits && (isElement || object instanceof ResourceDictionary);
    if (attachesFirst) this.attempt(plan.location, () => to.deliver(object));
    if (component) this.include(component, object, to.around);
    this.populate(object, plan, to.around);
    if (isUsers) this.#runOwnCode(object, () => (object as Initializable).endInit?.());
    else (object as Initializable).endInit?.();
    if (plan.freezes && object instanceof Freezable && object.canFreeze) object.freeze();
    if (isExtension) this.#provide(object, plan, to);
    else if (!attachesFirst) to.deliver(object);
  }

  /** A template is never the root, and asking would bring back a plan that has been released. */
  #isRoot(plan: PlanObject): boolean {
    return !this.template && plan === this.document.plan.root;
  }

  /** Runs a class's start-up code. That of a page reaches the page's named objects too. */
  #runOwnCode(object: object, code: () => void): void {
    const { names } = this;
    const named = object === this.page ? Array.from(names.names(), (name) => names.findName(name)!) : [];
    noteWork(object, [...new Set([object, ...named])], code);
  }

  #create({ type, text, name, members }: PlanObject): object {
    // An empty element of a value type, such as <FontWeight />, is its default.
    if (!text) return (type.isBuiltIn && !members.length && type.defaultValue) || new (type.type as new () => object)();
    const value = valueOfText(text, this.document, false) as object;
    return value instanceof Freezable && value.isFrozen && (name ?? members.length) ? value.clone() : value;
  }

  /** A number, an enumeration's value, or an immutable value that is made from all its members at once. */
  #plainValue({ type, text, members }: PlanObject, around: Surroundings | undefined): unknown {
    if (text) return valueOfText(text, this.document, false);
    if (!type.isClass) return type.type === Object ? {} : type.defaultValue;
    const parts = {};
    for (const member of members) this.setMember(parts, member, { object: parts, outer: around });
    return type.markup.create?.(parts);
  }

  protected populate(object: object, plan: PlanObject, outer: Surroundings | undefined): void {
    const around = { object, outer };
    if (this.#isRoot(plan)) {
      this.page = object;
      if (object instanceof ElementBase) object.nameScope = this.names;
    }
    if (plan.name) this.register(plan.name, object, plan);
    const element = this.template && object instanceof ElementBase ? object : undefined;
    const shared = element && this.sharesValues ? sharedValuesOf(plan) : undefined;
    if (shared) this.attempt(plan.location, () => element?.replaceProviders([], shared.providers));
    const table = element && shared?.needsOwnTable !== false ? this.tableFor(element) : undefined;

    const outerNames = this.names;
    if (plan.type.markup.defaultTarget) this.names = (object as { names: NameScope }).names;
    for (const member of shared?.rest ?? plan.members) {
      try {
        this.setMember(object, member, around, table);
      } catch (error) {
        this.#report(error, member.location);
      }
    }
    if (table && !shared && this.sharesValues) shareValues(plan, table);
    this.fill(object as Fillable, plan.items, around);
    this.names = outerNames;
  }

  /** Where an element of a template keeps what its attributes set. */
  protected tableFor(element: ElementBase): ValueTable {
    const table = new ValueTable("ParentTemplate");
    element.replaceProviders([], [table]);
    return table;
  }

  /** Fills a control or a dictionary from its own file. */
  protected include(document: LoadedDocument, object: object, around: Surroundings | undefined): void {
    new Builder(this.environment, document).populateRoot(object, around);
  }

  protected register(name: string, object: object, { type }: PlanObject): void {
    this.names.registerName(name, object);
    if (object instanceof Freezable) object.markNamed();
    const { nameMember } = type.markup;
    if (nameMember) type.member(nameMember)?.write(object, name);
    const { page } = this;
    if (!this.document.hasCode || this.template || !page || page === object) return;
    setField(page, name, object);
  }

  protected setMember(
    target: object,
    { member, values, fills, location }: PlanMember,
    around: Surroundings,
    table?: ValueTable,
  ): void {
    const [first] = values;
    if (member.type === TemplateContent) return member.write(target, this.defer(first, around));
    const deliver = (value: unknown): void => assign(target, member, value, table);
    if (!fills) {
      this.build(first, { around, member, deliver });
      if (target instanceof ResourceDictionary && member.name === "Source") this.merge(target, around.outer, location);
    } else if (
      values.length === 1 &&
      first.kind === "object" &&
      !first.key &&
      first.type.isA(MarkupExtension) &&
      !member.readOnly
    ) {
      // Whether an extension gives the whole collection or one item shows only in its value.
      const type = typeOf(member.type);
      this.build(first, {
        around,
        member,
        deliver: (value) => (type.accepts(value) ? deliver(value) : addItem(collectionOf(target, member), value)),
      });
    } else {
      const collection: Fillable & Initializable = collectionOf(target, member);
      collection.beginInit?.();
      this.fill(collection, values, around);
      collection.endInit?.();
    }
  }

  protected fill(collection: Fillable, items: readonly PlanValue[], around: Surroundings): void {
    if (!items.length) return;
    if (!typeOf(collection.constructor as Class).markup.dictionary) {
      for (const item of items) this.build(item, { around, deliver: (value) => addItem(collection, value) });
      return;
    }
    const waiting = new Set(items.filter((item) => item.kind === "object"));
    const buildEntry = (entry: PlanObject | undefined): boolean => {
      if (entry && waiting.delete(entry)) this.#addEntry(collection, entry, inside);
      return entry !== undefined;
    };
    const inside = {
      ...around,
      buildAhead: (key: unknown) => {
        const later = [...waiting].find(
          (entry) => entry.key?.kind === "text" && valueOfText(entry.key, this.document, false) === key,
        );
        return later !== undefined && includes.run(() => buildEntry(later), this.document);
      },
    };
    for (const entry of waiting) buildEntry(entry);
  }

  #addEntry(dictionary: Fillable, entry: PlanObject, around: Surroundings): void {
    const add = (value: unknown): void => {
      const key = entry.key ? this.#valueOf(entry.key, around) : (value as { dictionaryKey: unknown }).dictionaryKey;
      const another = (): unknown =>
        includes.run(
          () => new Builder(this.environment, this.document, this.page).#valueOf(entry, around),
          this.document,
        );
      const deferred = entry.isUnshared ? new DeferredResource(another, false) : undefined;
      if (deferred) setOrigin(deferred, this.document, entry);
      if (key !== unsetValue && value !== unsetValue) dictionary.add(key, deferred ?? value);
    };
    this.build(entry, { around, waits: true, deliver: add });
  }

  #valueOf(plan: PlanValue, around: Surroundings): unknown {
    let result: unknown = unsetValue;
    this.build(plan, { around, waits: true, deliver: (value) => (result = value) });
    return result;
  }

  protected merge(dictionary: ResourceDictionary, around: Surroundings | undefined, location: SourceLocation): void {
    const { assets, diagnostics, url } = this.document;
    // A markup extension that is absent gives no Source, and has been warned of.
    if (!dictionary.source) return void (this.environment.hasMissingDictionary = true);
    const source = this.environment.documentAt(assets.resolve(dictionary.source, url));
    if (typeof source === "string") {
      this.environment.hasMissingDictionary = true;
      const message = `The dictionary "${dictionary.source}" cannot be read. ${source}`;
      if (!this.environment.preview) throw new Error(message);
      diagnostics.warn("missing-file", message, location);
    } else if (source.plan.root.type.isA(ResourceDictionary)) {
      includes.run(() => noteSource(dictionary, () => this.include(source, dictionary, around)), this.document);
    } else {
      throw new Error(`The root of "${dictionary.source}" is ${source.plan.root.type.name}, not ResourceDictionary.`);
    }
  }

  protected defer(plan: PlanValue, around: Surroundings): TemplateContent {
    const { environment, document, page } = this;
    return {
      plan,
      build: (instance, attach) => new Builder(environment, document, page, instance).buildTree(plan, around, attach),
    };
  }

  #provide(extension: MarkupExtension, plan: PlanObject, to: Destination): void {
    const [{ names }, { location }] = [this, plan];
    const value = extension.provideValue({
      document: this.document,
      location,
      targetObject: to.around?.object ?? null,
      targetMember: to.member ?? null,
      rootObject: this.page,
      findResource: (key) => this.findResource(key, to.around, location),
      findName: (name) => this.findName(name, names),
    });
    if (this.document.plan.userTypes?.has(plan.type.type)) providedValues.set(plan, value);
    if (value instanceof LateValue) this.afterBuilding(() => this.attempt(location, () => to.deliver(value.resolve())));
    else to.deliver(value);
  }

  protected findResource(key: unknown, around: Surroundings | undefined, location: SourceLocation): unknown {
    const { document, environment, template } = this;
    return resolveStaticResource(key, { around, location, document, environment, template });
  }

  protected findName(name: string, names: NameScope): object | null {
    return names.findName(name) ?? (this.page instanceof ElementBase ? this.page.findName(name) : null);
  }

  protected attempt(location: SourceLocation, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.#report(error, location);
    }
  }

  #report(error: unknown, location: SourceLocation): void {
    this.document.diagnostics.error(error instanceof LimitError ? "limit" : "xaml", messageOf(error), location);
  }
}
