import { limits } from "../base/limits.js";
import { causes, endlessChain } from "../property/causes.js";
import type { Origin } from "../base/assets.js";
import type { HandlerEntry, RoutedEvent, RoutedEventArgs } from "./routed-event.js";

/** An element, as an event's route sees it. */
export interface RouteNode {
  readonly routeParent: RouteNode | null;
  readonly templatedParent: RouteNode | null;
  readonly elementHost: { reportError(error: unknown, culprit: RouteNode): void } | null;
  readonly routedHandlers: ReadonlyMap<RoutedEvent, readonly HandlerEntry[]> | undefined;
  findOrigin(): Origin | undefined;
}

interface Stop {
  readonly node: RouteNode;
  readonly source: RouteNode;
  readonly entries: readonly HandlerEntry[];
}

/** The handlers of a node's class, and then its own. */
export function handlersOf(node: RouteNode, event: RoutedEvent): readonly HandlerEntry[] {
  const own = node.routedHandlers?.get(event);
  return own ? event.classHandlersFor(node).concat(own) : event.classHandlersFor(node);
}

/** Runs those of a node's handlers that want the event as it now is. */
export function invokeHandlers(node: RouteNode, entries: readonly HandlerEntry[], args: RoutedEventArgs): void {
  for (const { handler, handledEventsToo } of entries) {
    if (args.handled && !handledEventsToo) continue;
    const host = node.elementHost;
    const result: unknown = handler(node as never, args as never);
    if (host && result instanceof Promise) result.catch((error: unknown) => host.reportError(error, node));
  }
}

/** Sends an event along its route, which is fixed before the first handler runs. */
export function routeEvent(start: RouteNode, args: RoutedEventArgs): void {
  const event = args.routedEvent;
  args.originalSource ??= start;
  if (causes.depth >= limits.causeDepth) throw endlessChain(`The event ${event.name}`);
  causes.depth++;
  try {
    if (event.routingStrategy === "Direct") {
      args.source = start;
      invokeHandlers(start, handlersOf(start, event), args);
    } else {
      const route = stopsFrom(start, event);
      for (const { node, source, entries } of event.routingStrategy === "Tunnel" ? route.reverse() : route) {
        args.source = source;
        invokeHandlers(node, entries, args);
      }
    }
  } finally {
    causes.depth--;
  }
  args.source = start;
}

function stopsFrom(start: RouteNode, event: RoutedEvent): Stop[] {
  const route: Stop[] = [];
  let source = start;
  for (let node: RouteNode | null = start; node; node = node.routeParent) {
    if (node === source.templatedParent) source = node;
    const entries = handlersOf(node, event);
    if (entries.length) route.push({ node, source, entries });
  }
  return route;
}
