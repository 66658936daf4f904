/** An immutable value, like a .NET struct: equal by content, and printed as its XAML text. */
export abstract class Value {
  abstract equals(other: this): boolean;
  abstract toString(): string;
}

/** Whether a property that held `a` and now holds `b` is unchanged. NaN equals NaN. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === "number") return typeof b === "number" && (a === b || (Number.isNaN(a) && Number.isNaN(b)));
  if (a === b || typeof a !== "object") return a === b;
  return a instanceof Value && b instanceof Value && a.constructor === b.constructor && a.equals(b);
}
