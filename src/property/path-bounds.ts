// A path reaches data and the public API, never the machinery behind them: see docs/security.md.
import { typeNameOf, typeOf } from "../base/type-info.js";
import { pascalCase } from "../base/types.js";
import type { Class } from "../base/types.js";
import { Value } from "../base/value.js";

/** The public members that hold arrays, or hand on the user's data, which may be of any class. */
const DATA_MEMBERS = new Set(
  `attributes backStack childNodes currentItem error errorContent exception forwardStack item items logicalChildren name
  ownedWindows pageViews properties sourceCollection visualChildren windows`.split(/\s+/),
);

/** What the framework keeps on the user's own elements too, whose other fields are all open. */
export const INTERNAL_FIELDS: ReadonlySet<string> = new Set(
  `contextParent elementHost inheritanceParent logicalParentNode markupOrigin routedHandlers templateInstance
  valueProviders valueStore visualExtras visualParentNode`.split(/\s+/),
);

/** Whether a class is the framework's own: one that `xamlet` exports, or one that says `isFrameworkPart`. */
export function isFrameworkClass(type: unknown): type is Class {
  return (
    typeof type === "function" && type !== Object && ("isFrameworkPart" in type || typeOf(type as Class).isBuiltIn)
  );
}

/** The class of an object, whatever fields its data has. */
export function classOf(object: object): unknown {
  return (Object.getPrototypeOf(object) as object | null)?.constructor;
}

/** Reads a field of one of the framework's objects. Throws when it holds something that is not public. */
export function readPublic(owner: object, key: string): unknown {
  const value: unknown = Reflect.get(owner, key);
  if (isPublic(value) || DATA_MEMBERS.has(key)) return value;
  const declared = typeOf(classOf(owner) as Class).member(pascalCase(key));
  if (declared && !(declared.type as { isOpaque?: boolean }).isOpaque) return value;
  throw new Error(`${pascalCase(key)} is internal to ${typeNameOf(owner)}, so no path can read it.`);
}

/** Whether a value is a node of the web page, from which every global could be reached. */
export function isDomNode(value: unknown): boolean {
  return typeof Node === "function" && value instanceof Node;
}

function isPublic(value: unknown): boolean {
  if (typeof value === "function") return isFrameworkClass(value);
  if (typeof value !== "object" || value === null || value instanceof Value) return true;
  let type = classOf(value);
  while (typeof type === "function" && !isFrameworkClass(type)) type = Object.getPrototypeOf(type);
  return typeof type === "function";
}
