import { formatValue } from "../base/type-info.js";
import type { Markup } from "../base/types.js";
import { FlowDirection } from "../media/flow-direction.js";
import { attachedProperty, property } from "../property/dependency-property.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { ValueTable } from "../property/value-sources.js";
import { ElementHost } from "./element-host.js";
import { ElementNode, NO_CHILDREN } from "./element-node.js";
import { ElementStyle, themeStyleFor } from "./element-style.js";
import type { StyleAttachment } from "./element-style.js";
import { isValidName, NameScope } from "./name-scope.js";
import { DynamicResourceExtension } from "./resources/dynamic-resource.js";
import { isEverKey, ResourceDictionary } from "./resources/resource-dictionary.js";
import { ElementTriggers } from "./triggers.js";
import { findResource } from "./resources/resource-lookup.js";
import { routedEvent, RoutedEventArgs } from "./routed-event.js";
import type { RoutedEvent } from "./routed-event.js";

/** One use of a template, as the elements that it made see it. */
export interface TemplateInstance {
  readonly templatedParent: ElementBase;
  readonly names: NameScope;
}

/** What only some elements have, kept apart so that a plain one stays small. */
interface Extras {
  resources?: ResourceDictionary;
  /** Held here because the dictionary holds it weakly. */
  onResourcesChanged?: () => void;
  stopWatchingResources?: () => void;
  names?: NameScope;
  triggers?: ElementTriggers;
  implicitStyle?: ValueTable;
  style?: StyleAttachment;
  themeStyle?: ElementStyle | null;
  themeAttachment?: StyleAttachment;
  scopes?: readonly ResourceDictionary[];
}

/** What visual elements and text elements share: a name, a DataContext, resources and a style. */
export abstract class ElementBase extends ElementNode {
  static override readonly markup: Markup = {
    abstract: true,
    nameMember: "Name",
    members: { Resources: ResourceDictionary, Triggers: { readOnly: ElementTriggers } },
  };
  static readonly nameProperty = property(ElementBase, "Name", String, {
    validate: (name) => !name || isValidName(name) || "must be letters, digits and underscores, with no digit first",
  });
  static readonly tagProperty = property(ElementBase, "Tag", Object);
  static readonly dataContextProperty = property(ElementBase, "DataContext", Object, {
    inherits: true,
    changed: (element) => raiseIfHeard(element, ElementBase.dataContextChangedEvent),
  });
  static readonly languageProperty = attachedProperty(ElementBase, "Language", String, {
    defaultValue: "en-US",
    inherits: true,
    affects: "measure",
  });
  static readonly flowDirectionProperty = attachedProperty(ElementBase, "FlowDirection", FlowDirection, {
    inherits: true,
    affects: ["measure", "render"],
  });
  static readonly styleProperty = property(ElementBase, "Style", ElementStyle, {
    changed: (element) => element.#applyStyle(),
  });
  static readonly defaultStyleKeyProperty = property(ElementBase, "DefaultStyleKey", Object, {
    changed: (element) => element.#updateThemeStyle(),
  });
  static readonly overridesDefaultStyleProperty = property(ElementBase, "OverridesDefaultStyle", Boolean, {
    changed: (element) => element.#updateThemeStyle(),
  });
  /** Raised once markup has set the element's members, or when one made in code first gets a parent. */
  static readonly initializedEvent = routedEvent(ElementBase, "Initialized", "Direct");
  static readonly dataContextChangedEvent: RoutedEvent<RoutedEventArgs> = routedEvent(
    ElementBase,
    "DataContextChanged",
    "Direct",
  );
  declare name: string;
  declare tag: unknown;
  declare dataContext: unknown;
  /** A BCP 47 tag; `xml:lang` sets it. */
  declare language: string;
  declare flowDirection: FlowDirection;
  declare style: ElementStyle | null;
  /** The key of the element's style in the theme. */
  declare defaultStyleKey: unknown;
  declare overridesDefaultStyle: boolean;

  /** @internal */
  declare templateInstance: TemplateInstance | undefined;
  #extras: Extras | undefined;
  #initState: "new" | "initializing" | "initialized" = "new";

  constructor() {
    super();
    this.templateInstance = undefined;
  }

  get isInitialized(): boolean {
    return this.#initState === "initialized";
  }

  override get templatedParent(): ElementBase | null {
    return this.templateInstance?.templatedParent ?? null;
  }

  get resources(): ResourceDictionary {
    return this.#extras?.resources ?? (this.resources = new ResourceDictionary());
  }

  set resources(resources: ResourceDictionary) {
    const extras = (this.#extras ??= {});
    const previous = extras.resources;
    extras.stopWatchingResources?.();
    extras.resources = resources;
    extras.onResourcesChanged ??= () => this.refreshContext();
    extras.stopWatchingResources = resources.changed.subscribeWeakly(extras.onResourcesChanged);
    extras.scopes = this.collectResourceScopes();
    if (!resources.owner) resources.owner = this;
    if (previous || resources.keys().length) this.refreshContext();
  }

  /** @internal Whether the element has a dictionary, which `resources` would make. */
  get hasResources(): boolean {
    return this.#extras?.resources !== undefined;
  }

  /** The element's own EventTriggers. */
  get triggers(): ElementTriggers {
    return ((this.#extras ??= {}).triggers ??= new ElementTriggers(this));
  }

  /** @internal The dictionaries that a look-up reads here, nearest first. */
  get resourceScopes(): readonly ResourceDictionary[] | undefined {
    return this.#extras?.scopes;
  }

  /** @internal The names of the page whose root this is. */
  get nameScope(): NameScope | undefined {
    return this.#extras?.names;
  }

  /** @internal */
  set nameScope(names: NameScope | undefined) {
    (this.#extras ??= {}).names = names;
  }

  /** Holds back styling and Initialized until `endInit`. */
  beginInit(): void {
    if (this.#initState === "new") this.#initState = "initializing";
  }

  endInit(): void {
    if (this.#initState === "initialized") return;
    this.#initState = "initialized";
    this.#updateImplicitStyle();
    this.#updateThemeStyle();
    this.onInitialized();
    raiseIfHeard(this, ElementBase.initializedEvent);
  }

  /** The object with this name in the element's template or page, or in one around it; else null. */
  findName(name: string): object | null {
    const found = this.#extras?.names?.findName(name) ?? this.templateInstance?.names.findName(name);
    if (found) return found;
    let outer = this.contextParent;
    while (outer && !(outer instanceof ElementBase)) outer = outer.contextParent;
    return outer?.findName(name) ?? null;
  }

  /** Makes an object known by name, in the scope of the element's page. */
  registerName(name: string, object: object): void {
    const parent = this.inheritanceParent;
    const scope = this.#extras?.names ?? this.templateInstance?.names;
    if (!scope && parent instanceof ElementBase) return parent.registerName(name, object);
    (scope ?? (this.nameScope = new NameScope())).registerName(name, object);
  }

  /** Looks in the element, its ancestors, the application and the system; throws when the key is nowhere. */
  findResource(key: unknown): unknown {
    const value = findResource(this, key);
    if (value === undefined) throw new Error(`No resource has the key "${formatValue(key)}".`);
    return value;
  }

  tryFindResource(key: unknown): unknown {
    return findResource(this, key) ?? null;
  }

  /** The same as `{DynamicResource key}` in markup. */
  setResourceReference(target: DependencyProperty, key: unknown): void {
    this.setValue(target, new DynamicResourceExtension(key));
  }

  /** @internal Whether a property's value becomes the element's DataContext. */
  decidesDataContext(candidate: DependencyProperty): boolean {
    return candidate === ElementBase.dataContextProperty;
  }

  /** Runs just before Initialized is raised. A page's named elements exist by then. */
  protected onInitialized(): void {}

  /** @internal Whether implicit styles from outside the template that made this element reach it, as for controls. */
  protected get takesOuterImplicitStyles(): boolean {
    return false;
  }

  /** @internal */
  protected collectResourceScopes(): readonly ResourceDictionary[] {
    if (!this.#extras) return NO_CHILDREN;
    const { resources, themeStyle } = this.#extras;
    return [
      ...(resources ? [resources] : NO_CHILDREN),
      ...(this.style?.resourceScopes ?? []),
      ...(themeStyle?.resourceScopes ?? []),
    ];
  }

  /** @internal Call this when `collectResourceScopes` would give another answer. */
  protected updateResourceScopes(): void {
    const [before, after] = [this.#extras?.scopes ?? NO_CHILDREN, this.collectResourceScopes()];
    if (before.length === after.length && before.every((dictionary, index) => dictionary === after[index])) return;
    (this.#extras ??= {}).scopes = after;
    this.refreshContext();
  }

  /** @internal */
  protected override onParentChanged(): void {
    super.onParentChanged();
    if (this.#initState !== "new") return;
    this.beginInit();
    (this.elementHost ?? ElementHost.current)?.applyOwnMarkup?.(this);
    this.endInit();
  }

  /** @internal */
  protected override onContextChanged(): void {
    const extras = this.#extras;
    extras?.resources?.refreshContext(this);
    extras?.triggers?.refreshContext();
    extras?.style?.onContextChanged();
    extras?.themeAttachment?.onContextChanged();
    if (this.isInitialized) this.#updateImplicitStyle();
  }

  #updateImplicitStyle(): void {
    if (!isEverKey(this.constructor)) return;
    const previous = this.#extras?.implicitStyle;
    const found = findResource(this, this.constructor, this.takesOuterImplicitStyles ? null : this.templatedParent);
    const style = found instanceof ElementStyle ? found : undefined;
    const current = previous?.values.get(ElementBase.styleProperty);
    // A style's own resources may hold one for the same type, which is for the descendants alone.
    if (
      style === current ||
      (style && this.style?.resourceScopes.some((scope) => scope.get(this.constructor) === style))
    )
      return;
    const table = style && new ValueTable("ImplicitStyleReference");
    table?.values.set(ElementBase.styleProperty, style);
    (this.#extras ??= {}).implicitStyle = table;
    this.replaceProviders(previous ? [previous] : [], table ? [table] : []);
  }

  #updateThemeStyle(): void {
    if (!this.isInitialized) return;
    const style = this.overridesDefaultStyle ? null : themeStyleFor(this.defaultStyleKey);
    if (style === (this.#extras?.themeStyle ?? null)) return;
    (this.#extras ??= {}).themeStyle = style;
    this.#swapAttachment("themeAttachment", style?.attach(this, true));
  }

  #applyStyle(): void {
    this.#swapAttachment("style", this.style?.attach(this, false));
  }

  #swapAttachment(slot: "style" | "themeAttachment", next: StyleAttachment | undefined): void {
    const extras = (this.#extras ??= {});
    const previous = extras[slot];
    extras[slot] = next;
    previous?.stop();
    this.updateResourceScopes();
    this.replaceProviders(previous?.providers ?? [], next?.providers ?? []);
    next?.start();
  }
}

function raiseIfHeard(element: ElementBase, event: RoutedEvent): void {
  if (element.hearsEvent(event)) element.raiseEvent(new RoutedEventArgs(event));
}
