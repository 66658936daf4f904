import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A module of the framework, read from the regular text that the package's build writes. */
export interface FrameworkModule {
  /** The names that it imports, by the path of their module. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly exports: readonly string[];
}

const IMPORT = /^(?:import|export) (?:(?:\{([^}]*)\}|\*) from )?"(\.[^"]+)";$/gm;
const modules = new Map<string, FrameworkModule>();

/** The module in a file of `dist/modules`. */
export function moduleAt(path: string): FrameworkModule {
  let module = modules.get(path);
  if (!module) {
    const text = readFileSync(path, "utf8");
    const imports = new Map<string, string[]>();
    for (const [, names = "", to] of text.matchAll(IMPORT)) {
      const from = join(dirname(path), to);
      imports.set(from, [...(imports.get(from) ?? []), ...(names.match(/(?<=(?:^|,)\s*)[\w$]+/g) ?? [])]);
    }
    const exports = /^export \{([^}]*)\};$/m.exec(text)?.[1].match(/[\w$]+(?=\s*(?:,|$))/g) ?? [];
    modules.set(path, (module = { imports, exports }));
  }
  return module;
}
