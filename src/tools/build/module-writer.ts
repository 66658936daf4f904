import { join } from "node:path";
import { typeOf } from "../../base/type-info.js";
import type { TypeLike } from "../../base/types.js";
import { packageFolder } from "../../hosts/headless/engine-files.js";
import { frameworkRegistry } from "../../hosts/registry.js";

/** The framework as a bundler takes it: a file for each module. */
export const MODULES_FOLDER = join(packageFolder(), "dist", "modules");

/** The starts of the import paths that only the plugin understands. */
export const VIRTUAL = {
  facade: "xamlet-facade:",
  theme: "xamlet-theme:",
  slot: "xamlet-slot:",
  filler: "xamlet-filler:",
  font: "xamlet-font:",
  file: "xamlet-file:",
  code: "xamlet-code:",
} as const;

/** Collects the imports of a module that the build writes. */
export class ModuleWriter {
  readonly #lines: string[] = [];
  readonly #locals = new Map<string, string>();

  /** Adds a statement above the module's own. */
  add(line: string): void {
    this.#lines.push(line);
  }

  /** The local name of an import. */
  use(path: string, name: string): string {
    const key = `${name} ${path}`;
    if (!this.#locals.has(key)) {
      this.#locals.set(key, `$${this.#locals.size}`);
      this.add(`import { ${JSON.stringify(name)} as ${this.#locals.get(key)} } from ${JSON.stringify(path)};`);
    }
    return this.#locals.get(key)!;
  }

  /** The local name of an export of `src/compiled.ts`. */
  runtime(name: string): string {
    return this.use(join(MODULES_FOLDER, "compiled.js"), name);
  }

  /** Has a module run, for what it registers. */
  run(path: string): void {
    this.add(`import ${JSON.stringify(path)};`);
  }

  /** An expression for the URL that a file has once it is built. */
  urlOf(file: string): string {
    return `new URL(${this.use(VIRTUAL.file + file, "default")}, import.meta.url).href`;
  }

  /** An expression for a list of types with their names. `own` gives that of a type which is not built in. */
  types(types: readonly TypeLike[], own?: (type: TypeLike) => string): string {
    const pairs = types.map((type) => {
      const name = frameworkRegistry().nameOf(type);
      const unexported = name?.startsWith("x:") && `${this.runtime("UNEXPORTED_TYPES")}.${name.slice(2)}`;
      const expression = name === undefined ? own?.(type) : unexported || this.use("xamlet", name);
      return `[${expression}, ${JSON.stringify(typeOf(type).name)}]`;
    });
    return `[${pairs.join(", ")}]`;
  }

  /** The whole module. */
  finish(...statements: string[]): string {
    return [...this.#lines, ...statements, ""].join("\n");
  }
}
