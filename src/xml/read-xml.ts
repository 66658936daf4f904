import { XMLParser } from "fast-xml-parser";
import { DiagnosticLog, XamlError } from "../base/diagnostics.js";
import type { SourceLocation } from "../base/diagnostics.js";
import { limits } from "../base/limits.js";
import { decodeText } from "./decode.js";
import { decodeEntities } from "./entities.js";
import type { XmlAttribute, XmlElement, XmlNode } from "./nodes.js";
import { Scanner } from "./scanner.js";
import type { ScannedAttribute, ScannedTag } from "./scanner.js";
import { SourceText } from "./source-text.js";
import { undeclaredPrefix } from "./undeclared-prefix.js";

/**
 * A node as the parser gives it, for text in which the scanner has named every element `e` and numbered the
 * attributes.
 */
interface ParsedNode {
  readonly e?: readonly ParsedNode[];
  readonly ":@"?: Readonly<Record<string, string | undefined>>;
  readonly "#text"?: string;
}

type Namespaces = ReadonlyMap<string, string>;

const ATTRIBUTE_KEYS = Array.from({ length: 32 }, (_, index) => `@a${index}`);
const BUILT_IN_PREFIXES: Namespaces = new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]);

/** Reads a well-formed file into nodes with positions. Otherwise it throws a XamlError with every fault found. */
export function readXml(input: Uint8Array | string, file: string): XmlElement {
  const log = new DiagnosticLog();
  if (input.length > limits.fileBytes) {
    log.error("limit", `The file is larger than the limit of ${limits.fileBytes} bytes.`, { file, line: 1, column: 1 });
    throw new XamlError(log.entries);
  }
  const source = new SourceText(typeof input === "string" ? input : decodeText(input, file), file);
  const scanner = new Scanner(source, log);
  const wellFormed = scanner.scan();
  if (log.hasErrors) throw new XamlError(log.entries);

  const root = new TreeMaker(source, scanner.tags, log).element(parse(wellFormed), BUILT_IN_PREFIXES);
  if (log.hasErrors) throw new XamlError(log.entries);
  return root;
}

/** Joins the parser's tree to the scanner's names and places, and resolves prefixes. */
class TreeMaker {
  #nextTag = 0;

  constructor(
    private readonly source: SourceText,
    private readonly tags: readonly ScannedTag[],
    private readonly log: DiagnosticLog,
  ) {}

  element(parsed: ParsedNode, outer: Namespaces): XmlElement {
    const tag = this.tags[this.#nextTag++];
    const values = tag.attributes.map((_, index) => valueAt(parsed, index));
    const namespaces = tag.attributes.some(isDeclaration) ? withDeclarations(outer, tag, values) : outer;
    const location = this.source.locate(tag.offset, tag.name.length);
    const prefix = prefixOf(tag.name);
    const namespace = prefix ? this.#resolve(prefix, namespaces, location) : (namespaces.get("") ?? "");
    const attributes: XmlAttribute[] = [];
    for (let index = 0; index < values.length; index++) {
      const scanned = tag.attributes[index];
      if (!isDeclaration(scanned)) attributes.push(this.#attribute(scanned, values[index], namespaces));
    }
    let elementCount = 0;
    const children = (parsed.e ?? []).map((child): XmlNode => {
      const text = child["#text"];
      const offset = tag.textOffsets?.[elementCount];
      if (text !== undefined)
        return { kind: "text", text: decodeEntities(text), location: offset ? this.source.locate(offset) : location };
      elementCount++;
      return this.element(child, namespaces);
    });
    const localName = prefix ? tag.name.slice(prefix.length + 1) : tag.name;
    return {
      kind: "element",
      namespace,
      prefix,
      localName,
      qualifiedName: tag.name,
      attributes,
      children,
      namespaces,
      location,
    };
  }

  #attribute(
    { name, offset, valueOffset, valueLength }: ScannedAttribute,
    value: string,
    namespaces: Namespaces,
  ): XmlAttribute {
    const location = this.source.locate(offset, name.length);
    const prefix = prefixOf(name);
    return {
      namespace: prefix && this.#resolve(prefix, namespaces, location),
      prefix,
      localName: prefix ? name.slice(prefix.length + 1) : name,
      qualifiedName: name,
      value,
      location,
      valueLocation: this.source.locate(valueOffset, valueLength),
    };
  }

  #resolve(prefix: string, namespaces: Namespaces, location: SourceLocation): string {
    const namespace = namespaces.get(prefix);
    if (namespace === undefined) this.log.error("xml", undeclaredPrefix(prefix), location);
    return namespace ?? "";
  }
}

function valueAt(parsed: ParsedNode, index: number): string {
  const raw = parsed[":@"]?.[ATTRIBUTE_KEYS[index] ?? `@a${index}`] ?? "";
  return /[\t\n&]/.test(raw) ? decodeEntities(raw.replace(/[\t\n]/g, " ")) : raw;
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

function withDeclarations(outer: Namespaces, { attributes }: ScannedTag, values: readonly string[]): Namespaces {
  const namespaces = new Map(outer);
  for (const [index, attribute] of attributes.entries())
    if (isDeclaration(attribute)) namespaces.set(attribute.name.slice("xmlns:".length), values[index]);
  return namespaces;
}

function isDeclaration({ name }: ScannedAttribute): boolean {
  return name === "xmlns" || name.startsWith("xmlns:");
}

function parse(text: string): ParsedNode {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    jPath: false,
    maxNestedTags: limits.elementDepth + 1,
  });
  return (parser.parse(text) as ParsedNode[])[0];
}
