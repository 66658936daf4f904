import type { Assets } from "../base/assets.js";
import { messageOf, XamlError } from "../base/diagnostics.js";
import type { Diagnostic, DiagnosticLog } from "../base/diagnostics.js";
import { typeOf } from "../base/type-info.js";
import type { Class, TypeLike } from "../base/types.js";
import { themeResource } from "../element/element-style.js";
import type { XmlElement } from "../xml/nodes.js";
import { readXml } from "../xml/read-xml.js";
import type { LoadedDocument, MarkupSource } from "./builder/environment.js";
import { userTypesIn } from "./code-source.js";
import type { CodeSource } from "./code-source.js";
import { NAMESPACES } from "./namespaces.js";
import { classWithoutCode } from "./placeholder.js";
import { linkedBy, loadedBy } from "./plan.js";
import { attributeOf } from "./reader/directives.js";
import { readPlan } from "./reader/read-plan.js";
import { isTypeLike } from "./type-registry.js";
import type { TypeRegistry, TypeTable } from "./type-registry.js";

/** What loading needs from the host. */
export interface LoaderOptions {
  readonly registry: TypeRegistry;
  readonly assets: Assets;
  readonly diagnostics: DiagnosticLog;
  readonly preview: boolean;
  /** The user's types by name, for every namespace of theirs and for `x:Class`. They come before `code`. */
  readonly types?: TypeTable;
  /** The URLs of the markup of controls in `types`, by the same names. */
  readonly components?: Readonly<Record<string, string>>;
  readonly code?: CodeSource;
  /** Whether the files may be read again. */
  readonly hot?: boolean;
  /** Whether a page's plan may be let go once it is built. */
  readonly releasesPlans?: boolean;
  /** The name that diagnostics give a file. */
  displayName(url: string): string;
}

/** How to read one file. */
export interface ReadRequest {
  /** The content, in place of the file's. */
  readonly source?: string | Uint8Array;
  /** Picks the part of the file that is wanted. */
  readonly select?: (root: XmlElement) => XmlElement;
  /** The class of its `x:Class`, when that is already found. */
  readonly knownClass?: Class;
}

/** What a file was read from. While all of it stands, so does the document. */
interface Reading {
  readonly content: string | Uint8Array;
  /** Kept only by a loader that is `hot`. */
  readonly xml: XmlElement | undefined;
  readonly types: readonly unknown[];
  readonly document: LoadedDocument;
}

/** What has happened since an earlier loader read the files. */
export interface Changes {
  /** Whether a file must be fetched again. */
  mayHaveChanged(url: string): boolean;
  /** By URL, the content that stands in for a file's from now on. */
  readonly sources: ReadonlyMap<string, string | Uint8Array>;
}

/** Reads a page, and ahead of time all the files and code that it needs, so that building can be synchronous. */
export class Loader implements MarkupSource {
  readonly preview: boolean;
  hasMissingDictionary = false;
  /** By URL: the document, or why it could not be read. Undefined while it is being read. */
  readonly #documents = new Map<string, LoadedDocument | string | undefined>();
  readonly #components = new Map<Class, string>();
  readonly #requests = new Map<string, ReadRequest>();
  /** The files that were read on demand, as by a Frame. */
  readonly #extras = new Set<string>();
  readonly #withheld = new Map<string, readonly Diagnostic[]>();
  readonly #readings = new Map<string, Reading>();
  #earlier: { readonly loader: Loader; readonly changes: Changes } | undefined;

  constructor(private readonly options: LoaderOptions) {
    this.preview = options.preview;
  }

  /** Rejects when it cannot be read or is no XML. */
  async load(url: string, request: ReadRequest = {}): Promise<LoadedDocument> {
    await this.read(url, request);
    const document = this.documentAt(url);
    if (typeof document !== "string") {
      if (!this.#requests.has(url)) this.#requests.set(url, request);
      return document;
    }
    const { diagnostics } = this.options;
    if (!diagnostics.hasErrors)
      diagnostics.error("missing-file", document, { file: this.options.displayName(url), line: 1, column: 1 });
    throw new XamlError(diagnostics.entries);
  }

  async read(url: string, request?: ReadRequest): Promise<void> {
    await this.#ensure(url, request);
    for (const { type, markupUrl } of this.options.code?.loadedControls?.() ?? [])
      if (!this.#components.has(type)) await this.#component(type.name, markupUrl, type);
    if (!request) this.#extras.add(url);
  }

  /** Reads the markup of the controls that the caller named. */
  async loadComponents(): Promise<void> {
    for (const [name, url] of Object.entries(this.options.components ?? {})) {
      const type = this.#given(name);
      if (typeof type !== "function")
        throw new TypeError(`"${name}" is in \`components\`, so its class must be in \`types\`.`);
      await this.load(url, { knownClass: type });
      this.#components.set(type, url);
    }
  }

  /** A loader that has read all this one's files again. What has not changed is the same document in both. */
  async reread(changes: Changes): Promise<Loader> {
    const next = new Loader(this.options);
    next.#earlier = { loader: this, changes };
    await next.loadComponents();
    for (const [url, request] of this.#requests)
      await next.load(url, { ...request, source: changes.sources.get(url) ?? request.source });
    for (const url of this.#extras) await next.read(url);
    next.#earlier = undefined;
    return next;
  }

  /** Every file that has been read. */
  get documents(): LoadedDocument[] {
    return [...this.#readings.values()].map(({ document }) => document);
  }

  isRead(url: string): boolean {
    return this.#documents.get(url) !== undefined;
  }

  /** Reads the files that links and code name. What is wrong with one is reported only when it is asked for. */
  async readLinked(): Promise<void> {
    const { assets, diagnostics, code } = this.options;
    for (const { document } of this.#readings.values()) {
      const named = code?.namedMarkup?.().map((uri) => `/${uri}`) ?? [];
      for (const url of [...linkedBy(document.plan), ...named].map((uri) => assets.resolve(uri, document.url))) {
        if (this.#documents.has(url)) continue;
        const standing = [...diagnostics.entries];
        await this.read(url, {});
        this.#withheld.set(url, diagnostics.entries.slice(standing.length));
        diagnostics.reset(standing);
      }
    }
  }

  documentAt(url: string): LoadedDocument | string {
    for (const diagnostic of this.#withheld.get(url) ?? []) this.options.diagnostics.add(diagnostic);
    if (this.#withheld.delete(url)) this.#extras.add(url);
    return this.#documents.get(url) ?? "Only a Source that is written as plain text is loaded.";
  }

  componentOf(type: Class): LoadedDocument | undefined {
    const url = this.#components.get(type);
    const document = url === undefined ? undefined : this.#documents.get(url);
    return typeof document === "object" ? document : undefined;
  }

  isFrameworkType(type: Class): boolean {
    return this.options.registry.typesOf(NAMESPACES.presentation)?.get(typeOf(type).name) === type;
  }

  themeResource(key: unknown): unknown {
    return themeResource(key);
  }

  async #ensure(url: string, { source, select, knownClass }: ReadRequest = {}): Promise<void> {
    if (this.#documents.has(url)) return;
    this.#documents.set(url, undefined);
    const { assets, diagnostics } = this.options;
    const earlier = this.#earlier && this.#earlier.loader.#readings.get(url);
    let content = source ?? (this.#earlier?.changes.mayHaveChanged(url) ? undefined : earlier?.content);
    let xml: XmlElement;
    try {
      content ??= await new Promise<Uint8Array>((use, fail) => assets.request(url, use, fail));
      const kept = earlier && sameContent(earlier.content, content) ? earlier.xml : undefined;
      xml = kept ?? (select ?? ((root) => root))(readXml(content, this.options.displayName(url)));
    } catch (error) {
      if (error instanceof XamlError) for (const diagnostic of error.diagnostics) diagnostics.add(diagnostic);
      return void this.#documents.set(
        url,
        error instanceof XamlError ? "It is not well-formed XML." : messageOf(error),
      );
    }
    const reading = await this.#read(url, xml, knownClass, earlier, select ? undefined : content);
    const { document } = reading;
    this.#readings.set(url, this.options.hot ? { ...reading, content } : { ...reading, content: "", xml: undefined });
    this.#documents.set(url, document);
    for (const uri of loadedBy(document.plan)) await this.#ensure(assets.resolve(uri, url));
  }

  async #read(
    url: string,
    xml: XmlElement,
    knownClass: Class | undefined,
    earlier: Reading | undefined,
    content: string | Uint8Array | undefined,
  ): Promise<Omit<Reading, "content">> {
    const { registry, assets, diagnostics, preview, code, releasesPlans } = this.options;
    let isCodeBroken = false;
    const guarded = async <T>(find: () => Promise<T> | undefined): Promise<T | undefined> => {
      try {
        return await find();
      } catch (error) {
        isCodeBroken = true;
        if (error instanceof XamlError) for (const diagnostic of error.diagnostics) diagnostics.add(diagnostic);
        else diagnostics.error("xaml", `The page's code cannot be loaded: ${messageOf(error)}`, xml.location);
        return undefined;
      }
    };
    const className = attributeOf(xml, NAMESPACES.language, "Class")?.value.trim();
    const given = className && (this.#given(className.slice(className.lastIndexOf(".") + 1)) as Class | undefined);
    const rootClass = className
      ? (knownClass ?? (given || (await guarded(() => code?.findClass(url, className)))))
      : undefined;

    const found = new Map<string, TypeLike>();
    for (const request of userTypesIn(xml)) {
      if (this.#given(request.name) ?? this.#given(`${request.name}Extension`)) continue;
      const { type, markupUrl } = (await guarded(() => code?.findType(url, request))) ?? {};
      const usable = markupUrl ? await this.#component(request.name, markupUrl, type as Class | undefined) : type;
      if (usable) found.set(`${request.namespace} ${request.name}`, usable);
    }
    const types = [rootClass, ...found.keys(), ...found.values()];
    if (
      earlier?.xml === xml &&
      types.length === earlier.types.length &&
      types.every((each, at) => each === earlier.types[at])
    )
      return earlier;
    const document = { url, assets, diagnostics };
    // Code that cannot be loaded is one error; the types that it would have had are no more.
    const options = {
      registry,
      diagnostics,
      preview: preview || isCodeBroken,
      rootClass,
      findUserType: this.#finder(found),
    };
    const plan = readPlan(xml, document, options, releasesPlans ? content : undefined);
    const hasCode = rootClass !== undefined && plan.root.type.type === rootClass;
    return { xml, types, document: { ...document, plan, hasCode } };
  }

  #finder(found: ReadonlyMap<string, TypeLike>): (namespace: string, name: string) => TypeLike | undefined {
    return (namespace, name) => this.#given(name) ?? found.get(`${namespace} ${name}`);
  }

  /** A control with markup of its own. Without its code, as in a C# project, the markup alone stands for it. */
  async #component(name: string, markupUrl: string, type: Class | undefined): Promise<Class | undefined> {
    await this.#ensure(markupUrl, { knownClass: type });
    const document = this.#documents.get(markupUrl);
    if (!type && typeof document === "object" && document.plan.root.type.isClass) {
      const base = document.plan.root.type;
      const known = [...this.#components, ...(this.#earlier ? this.#earlier.loader.#components : [])].find(
        ([each, url]) => url === markupUrl && (each === base.type || typeOf(each).base === base),
      );
      type = known?.[0] ?? classWithoutCode(base.type as Class);
      typeOf(type).name = name;
    }
    if (type) this.#components.set(type, markupUrl);
    return type;
  }

  #given(name: string): TypeLike | undefined {
    const { types = {} } = this.options;
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    return isTypeLike(type) ? type : undefined;
  }
}

function sameContent(a: string | Uint8Array, b: string | Uint8Array): boolean {
  if (a === b || typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}
