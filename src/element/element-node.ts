import { typeNameOf } from "../base/type-info.js";
import type { Markup } from "../base/types.js";
import { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import type { ElementHost } from "./element-host.js";
import { handlersOf, invokeHandlers, routeEvent } from "./event-route.js";
import { routedEvent, RoutedEventArgs } from "./routed-event.js";
import type { HandlerEntry, RoutedEvent, RoutedEventHandler, UsersHandler } from "./routed-event.js";
import { checkRoom } from "./tree-growth.js";

/** The children of a node that has none. */
export const NO_CHILDREN: readonly never[] = [];

/** The nodes of each host whose Loaded or Unloaded is due, parents first. */
const awaitingLoad = new WeakMap<ElementHost, ElementNode[]>();

/** The nodes that have a logical parent which does not list them, by that parent. */
const guestsOf = new WeakMap<ElementNode, readonly ElementNode[]>();

/** The nodes that are between two parents. */
const moving = new Set<ElementNode>();

/** A place in the logical and visual trees: parents, inheritance, routed events, and being loaded. */
export abstract class ElementNode extends DependencyObject {
  static override readonly markup: Markup = { abstract: true };
  /** Raised once the element is in a view and laid out. Parents come first. */
  static readonly loadedEvent = routedEvent(ElementNode, "Loaded", "Direct");
  /** Raised after the element has left its view. */
  static readonly unloadedEvent = routedEvent(ElementNode, "Unloaded", "Direct");

  /** @internal `parent` and `visualParent` as plain fields, which walks of the tree read several times as fast. */
  declare logicalParentNode: ElementNode | null;
  /** @internal */
  declare visualParentNode: ElementNode | null;
  /** @internal The view that the element is in. */
  declare elementHost: ElementHost | null;
  /** @internal */
  declare routedHandlers: Map<RoutedEvent, readonly HandlerEntry[]> | undefined;
  #isLoaded = false;

  constructor() {
    super();
    this.logicalParentNode = null;
    this.visualParentNode = null;
    this.elementHost = null;
    this.routedHandlers = undefined;
  }

  /** The logical parent: the element that holds this one in markup. */
  get parent(): ElementNode | null {
    return this.logicalParentNode;
  }

  get visualParent(): ElementNode | null {
    return null;
  }

  /** The control or presenter whose template made this element. */
  get templatedParent(): ElementNode | null {
    return null;
  }

  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** The children as markup sees them. */
  get logicalChildren(): readonly ElementNode[] {
    return NO_CHILDREN;
  }

  /** The children that are drawn, bottom first. */
  get visualChildren(): readonly ElementNode[] {
    return NO_CHILDREN;
  }

  /** @internal The next stop of an event that bubbles. */
  get routeParent(): ElementNode | null {
    return this.logicalParentNode?.routesChildren
      ? this.logicalParentNode
      : (this.visualParentNode ?? this.logicalParentNode);
  }

  /** @internal Whether the events of logical children come here, and not to their visual parents. */
  protected get routesChildren(): boolean {
    return false;
  }

  /** @internal */
  override get inheritanceParent(): ElementNode | null {
    return this.logicalParentNode ?? this.visualParentNode;
  }

  /** @internal */
  override get contextParent(): DependencyObject | null {
    return this.inheritanceParent ?? super.contextParent;
  }

  /** Returns the function that removes the handler. */
  addHandler<Args extends RoutedEventArgs>(
    event: RoutedEvent<Args>,
    handler: RoutedEventHandler<NoInfer<Args>, this>,
    handledEventsToo = false,
  ): () => void {
    return addEntry(this, event, { handler, handledEventsToo, event });
  }

  /** @internal As `addHandler`, for what the framework adds by itself, and which is therefore never saved. */
  addServiceHandler<Args extends RoutedEventArgs>(
    event: RoutedEvent<Args>,
    handler: RoutedEventHandler<NoInfer<Args>, this>,
    handledEventsToo = false,
  ): () => void {
    return addEntry(this, event, { handler, handledEventsToo });
  }

  /** @internal */
  get usersHandlers(): UsersHandler[] {
    return [...(this.routedHandlers?.values() ?? [])].flat().filter((entry): entry is UsersHandler => "event" in entry);
  }

  removeHandler<Args extends RoutedEventArgs>(
    event: RoutedEvent<Args>,
    handler: RoutedEventHandler<NoInfer<Args>, this>,
  ): void {
    const entries = this.routedHandlers?.get(event) ?? [];
    const index = entries.findIndex((entry) => entry.handler === handler);
    if (index >= 0) this.routedHandlers?.set(event, entries.toSpliced(index, 1));
  }

  /** Sends an event along its route, which is fixed before the first handler runs. */
  raiseEvent(args: RoutedEventArgs): void {
    routeEvent(this, args);
  }

  /** @internal Whether a direct event would reach any handler here, and so is worth raising. */
  hearsEvent(event: RoutedEvent): boolean {
    return handlersOf(this, event).length > 0;
  }

  /** @internal Runs this element's handlers of another event, with the arguments of one that is passing through. */
  relayEvent(event: RoutedEvent, args: RoutedEventArgs): void {
    const entries = handlersOf(this, event);
    if (!entries.length) return;
    const passing = args.routedEvent;
    args.routedEvent = event;
    try {
      invokeHandlers(this, entries, args);
    } finally {
      args.routedEvent = passing;
    }
  }

  /** @internal Reports what this element's layout or drawing threw, so that its view goes on. Outside a view, it throws. */
  reportToHost(error: unknown): void {
    if (!this.elementHost) throw error;
    this.elementHost.reportError(error, this);
  }

  /** @internal Takes a logical parent that does not list this element, as a tooltip does while it is open. */
  setGuestOf(owner: ElementNode | null): void {
    const previous = this.logicalParentNode;
    if (owner === previous) return;
    if (owner) this.checkNewParent(owner, null);
    if (previous) guestsOf.set(previous, guestsOf.get(previous)?.filter((guest) => guest !== this) ?? []);
    if (owner) guestsOf.set(owner, [...(guestsOf.get(owner) ?? NO_CHILDREN), this]);
    this.logicalParentNode = owner;
    this.onParentChanged();
  }

  /**
   * @internal Keeps the inherited values, the resources and the view as they are, whatever parents come and go, until
   * the returned function is called. An element can so be moved with all its state.
   */
  beginMove(): () => void {
    moving.add(this);
    return () => {
      if (moving.delete(this)) this.onParentChanged();
    };
  }

  /** @internal */
  protected get isMoving(): boolean {
    return moving.size > 0 && moving.has(this);
  }

  /** @internal */
  override refreshContext(): void {
    if (this.isMoving) return;
    const host = this.findHost();
    if (host !== this.elementHost) {
      const oldHost = this.elementHost;
      this.elementHost = host;
      if (oldHost) oldHost.growth.elementCount--;
      if (host) host.growth.elementCount++;
      if (oldHost && this.#isLoaded) awaitLoad(this, oldHost);
      if (host) awaitLoad(this, host);
      this.onHostChanged();
    }
    super.refreshContext();
    this.onContextChanged();
    for (const child of heirsOf(this)) child.refreshContext();
  }

  /** Call this for each element that `logicalChildren` gains. */
  protected addLogicalChild(child: ElementNode): void {
    child.checkNewParent(this, child.logicalParentNode);
    child.logicalParentNode = this;
    child.onParentChanged();
  }

  /** Call this for each element that `logicalChildren` loses. */
  protected removeLogicalChild(child: ElementNode): void {
    if (child.logicalParentNode !== this) return;
    child.logicalParentNode = null;
    child.onParentChanged();
  }

  /** @internal For a property that takes any content: adopts the new value if it is an element that has no logical parent yet. */
  protected replaceLogicalChild(previous: unknown, next: unknown): void {
    if (previous instanceof ElementNode) this.removeLogicalChild(previous);
    if (next instanceof ElementNode && !next.logicalParentNode) this.addLogicalChild(next);
  }

  /** @internal Those of the values that are logical children of this element. */
  protected ownedAmong(...values: unknown[]): ElementNode[] {
    return values.filter(
      (value): value is ElementNode => value instanceof ElementNode && value.logicalParentNode === this,
    );
  }

  /** @internal Throws unless `parent` may take the place of `current`. */
  checkNewParent(parent: ElementNode, current: ElementNode | null): void {
    this.refuseSecondParent(current);
    for (let node: ElementNode | null = parent; node; node = node.logicalParentNode ?? node.visualParentNode) {
      if (node === this) throw new Error(`A ${typeNameOf(this)} cannot be put inside itself.`);
    }
    checkRoom(parent, this);
  }

  /** @internal */
  refuseSecondParent(current: ElementNode | null): void {
    if (current)
      throw new Error(
        `This ${typeNameOf(this)} is already a child of a ${typeNameOf(current)}. Remove it there first.`,
      );
  }

  /** @internal Takes on the new ancestors' inherited values, resources and view. */
  protected onParentChanged(): void {
    if (this.isMoving) return;
    this.invalidateInherited();
    this.refreshContext();
  }

  /** @internal */
  protected findHost(): ElementHost | null {
    return this.inheritanceParent?.elementHost ?? null;
  }

  /** @internal */
  protected onHostChanged(): void {}

  /** @internal Runs when ancestors or their resources have changed, before the children hear of it. */
  protected onContextChanged(): void {}

  /** @internal */
  override onInheritableChanged(property: DependencyProperty): void {
    for (const child of heirsOf(this)) if (!moving.size || !moving.has(child)) child.invalidateProperty(property);
  }

  /** @internal Raises Loaded or Unloaded, if one of them is due. */
  announceLoad(): void {
    const isLoaded = this.elementHost !== null;
    if (this.#isLoaded === isLoaded) return;
    this.#isLoaded = isLoaded;
    this.raiseEvent(new RoutedEventArgs(isLoaded ? ElementNode.loadedEvent : ElementNode.unloadedEvent));
  }
}

/** The nodes that inherit from a node, as a list that later edits leave alone. */
function heirsOf(node: ElementNode): readonly ElementNode[] {
  const { logicalChildren: logical, visualChildren: visual } = node;
  const guests = guestsOf.get(node);
  if (!logical.length && !visual.length) return guests ?? NO_CHILDREN;
  const heirs = logical.filter((child) => child.logicalParentNode === node);
  if (guests) heirs.push(...guests);
  for (const child of visual) if (!child.logicalParentNode && child.visualParentNode === node) heirs.push(child);
  return heirs;
}

function addEntry(node: ElementNode, event: RoutedEvent, entry: HandlerEntry): () => void {
  const handlers = (node.routedHandlers ??= new Map<RoutedEvent, readonly HandlerEntry[]>());
  handlers.set(event, [...(handlers.get(event) ?? []), entry]);
  return () => node.removeHandler(event, entry.handler as RoutedEventHandler);
}

function awaitLoad(node: ElementNode, host: ElementHost): void {
  const waiting = awaitingLoad.get(host);
  if (waiting) return void waiting.push(node);
  const batch = [node];
  awaitingLoad.set(host, batch);
  host.afterLayout(() => {
    awaitingLoad.delete(host);
    for (const each of batch) host.guard(() => each.announceLoad(), each);
  });
}
