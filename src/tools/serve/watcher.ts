import { readdirSync, readFileSync, statSync, watch } from "node:fs";
import type { FSWatcher } from "node:fs";
import { basename, join } from "node:path";
import { isFile, isSourceFolder } from "../../hosts/headless/project-files.js";

/** A page that lies loose in a home folder has all of that folder as its project. */
const MOST_FOLDERS = 1000;
/** An editor saves in several steps: it empties and writes, or writes a copy and renames that. */
const QUIET_TIME = 15;
/** Enough when all that has changed is markup, and looks written to its end. */
const SHORT_QUIET_TIME = 2;

/**
 * Reports the files that change under a folder. It watches folders, not files, so a file that is replaced stays watched,
 * and it stays out of packages, which Node's own recursive watch does not.
 */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  /** The files seen so far, since a folder that is moved away does not say what it held. */
  readonly #known = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    root: string,
    private readonly onChange: (files: string[]) => void,
  ) {
    for (const file of this.#addTree(root)) this.#known.add(file);
  }

  /** Watches a folder that the walk may have passed over. */
  add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => name && this.#note(join(folder, name)));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#remove(folder)),
      );
    } catch {
      // It has gone again, or may not be read.
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const folder of this.#watchers.keys()) this.#remove(folder);
  }

  /** Returns the files in it. */
  #addTree(root: string): string[] {
    const [folders, files] = [[root], [] as string[]];
    for (const folder of folders) {
      if (this.#watchers.size >= MOST_FOLDERS) break;
      this.add(folder);
      for (const entry of this.#watchers.has(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
        if (!entry.isDirectory()) files.push(join(folder, entry.name));
        else if (isSourceFolder(entry.name)) folders.push(join(folder, entry.name));
      }
    }
    return files;
  }

  #remove(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #note(path: string): void {
    this.#changed.add(path);
    clearTimeout(this.#timer);
    const waitLonger = (): void => void (this.#timer = setTimeout(() => this.#report(), QUIET_TIME - SHORT_QUIET_TIME));
    this.#timer = setTimeout(
      () => ([...this.#changed].every(isWholeMarkup) ? this.#report() : waitLonger()),
      SHORT_QUIET_TIME,
    );
  }

  #report(): void {
    const paths = [...this.#changed];
    this.#changed.clear();
    const files = new Set(paths.flatMap((each) => [...this.#knownIn(each), ...this.#filesFor(each)]));
    for (const file of files) this.#known.add(file);
    this.onChange([...files]);
  }

  #knownIn(folder: string): string[] {
    return this.#watchers.has(folder) ? [...this.#known].filter((file) => file.startsWith(join(folder, "/"))) : [];
  }

  /** A folder that was replaced, as by a change of branch, is another to the system. */
  #filesFor(path: string): string[] {
    if (this.#watchers.has(path))
      for (const folder of this.#watchers.keys())
        if (join(folder, "/").startsWith(join(path, "/"))) this.#remove(folder);
    try {
      return statSync(path).isDirectory() && isSourceFolder(basename(path)) ? this.#addTree(path) : [path];
    } catch {
      return [path];
    }
  }
}

function isWholeMarkup(path: string): boolean {
  try {
    return (
      /\.xaml$/i.test(path) &&
      isFile(path) &&
      /> ?$/.test(
        readFileSync(path, "latin1")
          .slice(-64)
          .replace(/[\s\0]+/g, " "),
      )
    );
  } catch {
    return false;
  }
}
