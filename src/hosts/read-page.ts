// All that a view needs only for markup that is read as it runs. The esbuild plugin leaves this module out.
import plans from "#theme";
import type { TypeLike } from "../base/types.js";
import { viewerFor } from "../documents/viewers/viewer-for.js";
import * as framework from "../xaml-types.js";
import { addTiffDecoder } from "../skia/tiff-decoder.js";
import { Builder } from "../xaml/builder/builder.js";
import type { LoadedDocument } from "../xaml/builder/environment.js";
import type { Surroundings } from "../xaml/builder/static-resources.js";
import { unpackPlan } from "../xaml/compiled/unpack-plan.js";
import { Loader } from "../xaml/loader.js";
import type { LoaderOptions } from "../xaml/loader.js";
import type { XmlElement } from "../xml/nodes.js";
import type { FrameLoop } from "./frame-loop.js";
import { LivePage } from "./live-page.js";
import { refuseWrongMarkup, ShownPage } from "./page.js";
import { frameworkRegistry } from "./registry.js";
import { addThemeFile } from "./theme-files.js";

/** A page, and what goes with it. All URLs are resolved. */
export interface PageRequest extends Omit<LoaderOptions, "registry"> {
  readonly url: string;
  /** The page's markup, in place of the file's. */
  readonly source?: string | Uint8Array;
  /** The Application file whose resources the page sees. */
  readonly applicationUrl?: string;
  /** More dictionaries; later ones win. */
  readonly resourceUrls?: readonly string[];
  /** The root's DataContext. */
  readonly data?: unknown;
  /** Whether to read the pages that links and code name now, so that navigating to them need not wait. */
  readonly readsLinks?: boolean;
}

/** Reads a page and shows it in a view. Wrong markup rejects with a XamlError. */
export async function readPage(loop: FrameLoop, request: PageRequest): Promise<ShownPage> {
  const { url, source, applicationUrl, resourceUrls = [], data, hot } = request;
  const loader = new Loader({ ...request, registry: frameworkRegistry(), releasesPlans: !hot });
  await loader.loadComponents();
  const outer: LoadedDocument[] = [];
  if (applicationUrl && applicationUrl !== url)
    outer.push(await loader.load(applicationUrl, { select: onlyResources }));
  for (const each of resourceUrls) outer.push(await loader.load(each));
  const page = await loader.load(url, { source });
  if (request.readsLinks) await loader.readLinked();
  return (hot ? new LivePage(loop, loader) : new ShownPage(loop, loader, viewerFor)).show({ page, outer }, data);
}

/** Reads markup into objects that are in no view. They see the dictionaries given, of which later ones win. */
export async function readObjects(request: PageRequest, dictionaries: readonly object[]): Promise<unknown> {
  const loader = new Loader({ ...request, registry: frameworkRegistry() });
  const document = await loader.load(request.url, { source: request.source });
  const around = dictionaries.reduce<Surroundings | undefined>((outer, object) => ({ object, outer }), undefined);
  let root: unknown;
  new Builder(loader, document).buildRoot(around, (built) => (root = built));
  refuseWrongMarkup(request.diagnostics);
  return root;
}

/** A type that markup can name, by that name. */
export function frameworkType(name: string): TypeLike | undefined {
  return frameworkRegistry().builtIn(name);
}

/** Adds what any page may need, and a build adds piece by piece: the theme's files and the rarer decoders. */
export function addOptionalParts(): void {
  addTiffDecoder();
  for (const [name, { types, plan }] of Object.entries(plans)) {
    const owner = Object.hasOwn(framework, name) ? frameworkType(name)! : name;
    addThemeFile(owner, () =>
      unpackPlan(
        plan,
        types.map((each) => frameworkType(each)!),
      ),
    );
  }
}

/** A page takes nothing from its Application but resources and colours, so nothing else in that file is held against it. */
export function onlyResources(application: XmlElement): XmlElement {
  const children = application.children.filter(
    (child) => child.kind === "element" && child.localName.endsWith(".Resources"),
  );
  return {
    ...application,
    attributes: application.attributes.filter(({ localName }) => localName === "Class" || localName === "ThemeMode"),
    children,
  };
}
