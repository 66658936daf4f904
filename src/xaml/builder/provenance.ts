// What building remembers for XamlWriter. Only users' classes and merged files cost more than a reference.
import type { Origin } from "../../base/assets.js";
import type { SourceLocation } from "../../base/diagnostics.js";
import { DependencyObject } from "../../property/dependency-object.js";
import { ExpressionDefinition } from "../../property/value-sources.js";
import type { PlanObject } from "../plan.js";
import type { ReleasablePlan } from "../releasable-plan.js";
import type { LoadedDocument } from "./environment.js";

/** The markup that made an object. */
export interface PlannedOrigin extends Origin {
  readonly document: LoadedDocument;
  readonly plan: PlanObject;
}

/** An origin that holds no part of its plan. */
class PlacedOrigin implements PlannedOrigin {
  constructor(
    readonly document: LoadedDocument,
    private readonly line: number,
    private readonly column: number,
  ) {}

  get plan(): PlanObject {
    return (this.document.plan as ReleasablePlan).objectAt(this.line, this.column);
  }

  get location(): SourceLocation {
    return this.plan.location;
  }
}

const origins = new WeakMap<object, PlannedOrigin>();

/** The last value that each markup extension of a user's gave. */
export const providedValues = new WeakMap<PlanObject, unknown>();

/** The names by which markup asked for handlers. */
export const handlerNames = new WeakMap<object, string>();

/** Notes which markup made an object. */
export function setOrigin(object: object, document: LoadedDocument, plan: PlanObject): void {
  const origin: PlannedOrigin = { document, location: plan.location, plan };
  if (object instanceof DependencyObject || object instanceof ExpressionDefinition) object.markupOrigin ??= origin;
  else origins.set(object, origin);
}

/** As `setOrigin`, for an element of a document whose plan is a ReleasablePlan. */
export function setPlace(element: DependencyObject, document: LoadedDocument, { location }: PlanObject): void {
  element.markupOrigin ??= new PlacedOrigin(document, location.line, location.column);
}

/** The markup that made an object, if any did. */
export function originOf(object: object): PlannedOrigin | undefined {
  const origin = (object as Partial<DependencyObject>).markupOrigin ?? origins.get(object);
  return origin && "plan" in origin ? (origin as PlannedOrigin) : undefined;
}
