/** A larger buffer is left to the garbage collector. */
const MAX_BYTES = 16 * 1024 * 1024;

/** Keeps one buffer for its next use. Megabytes of new ones for each page would make V8 collect its whole heap often. */
export class SpareBuffer {
  #spare: Uint8Array | undefined;

  /** A buffer of zeros. */
  take(length: number): Uint8Array {
    const spare = this.#spare;
    this.#spare = undefined;
    return spare?.length === length ? spare.fill(0) : new Uint8Array(length);
  }

  /** Takes back a buffer that nothing uses any more. */
  give(buffer: Uint8Array): void {
    if (buffer.length <= MAX_BYTES) this.#spare = buffer;
  }
}
