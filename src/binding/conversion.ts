import type { Origin } from "../base/assets.js";
import { DateTime } from "../base/date-time.js";
import { roundHalfEven } from "../base/numbers.js";
import { formatValue, typeNameOf, typeOf, withArticle } from "../base/type-info.js";
import type { TypeInfo } from "../base/type-info.js";
import type { ParseContext, TypeLike } from "../base/types.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { formatItem } from "./format/composite-format.js";
import { parseDateIn, parseNumberIn } from "./format/parse-text.js";

/** Makes a value fit a type, as WPF's default converter does. Throws when it cannot. */
export function convertTo(value: unknown, type: TypeInfo, culture: string, origin?: Origin): unknown {
  // A string property may hold null, but its TypeScript type promises text.
  if (value === null && type.type === String) return "";
  if (type.accepts(value)) return value;
  if (type.type === String) return formatItem(value, "", culture);
  if (value instanceof Date && type.accepts(DateTime.minValue)) {
    if (Number.isNaN(value.getTime())) throw new Error("The Date is invalid.");
    return DateTime.fromDate(value);
  }
  if (typeof value === "number" && type.accepts(roundHalfEven(value))) return roundHalfEven(value);
  if (typeof value === "boolean" && type.accepts(Number(value))) return Number(value);
  const text = formatValue(value);
  if (value === null || !type.canParse || text === typeNameOf(value)) {
    throw new Error(
      `${value === null ? "Null" : withArticle(typeNameOf(value), "A")} cannot be converted to ${withArticle(type.name)}.`,
    );
  }
  return type.parse(text, origin && contextAt(origin));
}

/** Converts what a target holds, often text that someone typed, to the type that the source has. */
export function toSourceValue(
  value: unknown,
  type: TypeLike,
  property: DependencyProperty | undefined,
  culture: string,
): unknown {
  const info = typeOf(type);
  const fail = (what: string): never => {
    throw new Error(`"${formatValue(value)}" is not ${what}.`);
  };
  if (typeof value === "string" && info.accepts(0) && !info.accepts("")) {
    if (!value.trim() && info.accepts(null)) return null;
    value = parseNumberIn(value, culture) ?? fail("a number");
  } else if (typeof value === "string" && (type === Date || type === DateTime)) {
    const date = parseDateIn(value, culture) ?? fail("a date");
    return type === Date ? date.toDate() : date;
  }
  if (value instanceof DateTime && type === Date) return value.toDate();
  // A plain field has no declared type: its present value is only a guide.
  if (!property && (value === null || (typeof value === "object" && type !== String))) return value;
  const converted = property || info.canParse ? convertTo(value, info, culture) : value;
  property?.check(converted);
  return converted;
}

function contextAt(origin: Origin): ParseContext {
  const fail = (name: string): never => {
    throw new Error(`"${name}" can be named only in markup.`);
  };
  return {
    document: origin.document,
    // An element's place may take some finding, and few types ask for it.
    get location() {
      return origin.location;
    },
    resolveType: fail,
    resolveMember: fail,
  };
}
