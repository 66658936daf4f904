import type { MarkupDocument } from "../../base/assets.js";
import { MarkupExtension } from "../../base/markup-extension.js";
import { typeOf } from "../../base/type-info.js";
import type { TypeLike } from "../../base/types.js";
import type { XmlElement } from "../../xml/nodes.js";
import { readXml } from "../../xml/read-xml.js";
import { NAMESPACES } from "../namespaces.js";
import { Placeholder } from "../placeholder.js";
import type { Plan } from "../plan.js";
import { ReleasablePlan } from "../releasable-plan.js";
import { applyCompatibility } from "./compatibility.js";
import { attributeOf } from "./directives.js";
import { readObject, typeOfElement } from "./read-object.js";
import { Resolver } from "./resolver.js";
import type { ReadOptions } from "./resolver.js";
import type { Scope } from "./scope.js";

/**
 * Turns a file's nodes into a plan. Faults go to the diagnostics, and the plan leaves out what they spoil. With the
 * `content` that the nodes came from, the plan is a ReleasablePlan if reading that again gives the same.
 */
export function readPlan(
  xml: XmlElement,
  document: MarkupDocument,
  options: ReadOptions,
  content?: string | Uint8Array,
): Plan {
  const plan = readRoot(xml, document, options);
  // A stand-in is a new class each time, and what an extension has given is known by its part of the plan.
  const isOneOff = (type: TypeLike): boolean => typeOf(type).isA(Placeholder) || typeOf(type).isA(MarkupExtension);
  if (content === undefined || [...(plan.userTypes?.keys() ?? [])].some(isOneOff)) return plan;
  const kept = typeof content === "string" ? content : new Uint8Array(content);
  const { file } = xml.location;
  return new ReleasablePlan(plan, () => readRoot(readXml(kept, file), document, options));
}

function readRoot(xml: XmlElement, document: MarkupDocument, options: ReadOptions): Plan {
  const { diagnostics, preview, rootClass } = options;
  const element = applyCompatibility(xml, diagnostics);
  const scope: Scope = {
    document,
    resolver: new Resolver(options, element.namespaces),
    namespaces: element.namespaces,
    preservesSpace: false,
    names: new Map(),
  };
  const written = typeOfElement(element, scope);
  const attribute = attributeOf(element, NAMESPACES.language, "Class");
  const userTypes = scope.resolver.typeNames;
  if (!attribute) return { root: readObject(element, scope, written), userTypes };

  const className = { name: attribute.value.trim(), location: attribute.valueLocation };
  const fits = rootClass !== undefined && typeOf(rootClass).isA(written.type);
  const absent = `The class ${className.name} is not in the page's code.`;
  if (rootClass && !fits)
    diagnostics.error(
      "xaml",
      `The class ${className.name} must extend ${written.name}, the root element's type.`,
      className.location,
    );
  else if (!rootClass && preview) diagnostics.warn("needs-code", absent, className.location);
  else if (!rootClass)
    diagnostics.error(
      "xaml",
      `${absent} Export it from a file with the page's name and .ts after it.`,
      className.location,
    );
  return { root: readObject(element, scope, fits ? typeOf(rootClass) : written), className, userTypes };
}
