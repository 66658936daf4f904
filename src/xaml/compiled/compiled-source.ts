import type { Assets } from "../../base/assets.js";
import type { DiagnosticLog } from "../../base/diagnostics.js";
import type { Class } from "../../base/types.js";
import { themeResource } from "../../element/element-style.js";
import type { LoadedDocument, MarkupSource } from "../builder/environment.js";
import { ReleasablePlan } from "../releasable-plan.js";
import { CompiledMarkup } from "./compiled-markup.js";

/** The markup in a bundle. Each file has the URL that it would have if the project lay at `rootUrl`. */
export class CompiledSource implements MarkupSource {
  readonly preview = false;
  readonly themeResource = themeResource;
  hasMissingDictionary = false;
  readonly #documents = new Map<CompiledMarkup, LoadedDocument>();
  readonly #components = new Map<Class, CompiledMarkup | undefined>();

  constructor(
    private readonly rootUrl: string,
    private readonly assets: Assets,
    private readonly diagnostics: DiagnosticLog,
  ) {}

  isRead(): boolean {
    return true;
  }

  async read(): Promise<void> {}

  documentAt(url: string): LoadedDocument | string {
    const markup = CompiledMarkup.all.get(pathUnder(this.rootUrl, url));
    return markup ? this.documentOf(markup) : "It is not in this build. Import it, or name it in markup.";
  }

  documentOf(markup: CompiledMarkup): LoadedDocument {
    let document = this.#documents.get(markup);
    if (!document) {
      const { assets, diagnostics, rootUrl } = this;
      const url = urlUnder(rootUrl, markup.path);
      const plan = new ReleasablePlan(markup.unpack(), () => markup.unpack());
      document = { url, assets, diagnostics, plan, hasCode: markup.parts.rootClass !== undefined };
      this.#documents.set(markup, document);
    }
    return document;
  }

  componentOf(type: Class): LoadedDocument | undefined {
    if (!this.#components.has(type)) this.#components.set(type, CompiledMarkup.of(type));
    const markup = this.#components.get(type);
    return markup && this.documentOf(markup);
  }

  /** The build has checked that each handler is the user's own method. */
  isFrameworkType(): boolean {
    return false;
  }
}

/** The files that a bundle's markup names: where each really is, by its URL in the project. */
export function compiledFiles(rootUrl: string): Map<string, string> {
  const files = [...CompiledMarkup.all.values()].flatMap(({ parts }) => Object.entries(parts.files ?? {}));
  return new Map(files.map(([path, url]) => [urlUnder(rootUrl, path), url]));
}

/** The URL of a path in a project. */
export function urlUnder(rootUrl: string, path: string): string {
  return new URL(`./${path.replace(/[%#?]/g, encodeURIComponent)}`, rootUrl).href;
}

function pathUnder(rootUrl: string, url: string): string {
  return url.startsWith(rootUrl) ? decodeURIComponent(url.slice(rootUrl.length).split(/[#?]/)[0]).toLowerCase() : "";
}
