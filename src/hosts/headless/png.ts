import zlib from "node:zlib";
import { limits } from "../../base/limits.js";
import type { Pixels } from "../inspection.js";
import { SpareBuffer } from "./spare-buffer.js";

const SIGNATURE = Buffer.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** Eight bits a channel, RGBA, deflated, filtered by row, not interlaced. */
const FORMAT = Buffer.of(8, 6, 0, 0, 0);
const [FILTER_NONE, FILTER_UP] = [0, 2];
/** Text and flat colours pack best as they are. Beyond this, a picture has gradients or photographs, which do not. */
const MANY_BYTES_A_PIXEL = 0.3;

const spareRows = new SpareBuffer();

/** One part of a PNG file. */
export interface PngChunk {
  readonly type: string;
  readonly body: Buffer;
}

/**
 * Encodes RGBA with straight alpha. It is many times as fast as Skia's encoder, and the same pixels give the same
 * bytes. `level` is zlib's, and `extras` follow the pixels.
 */
export function encodePng(pixels: Pixels, level = 3, extras: readonly PngChunk[] = []): Uint8Array {
  const { width, height } = pixels;
  const pack = (rows: Uint8Array): Buffer => {
    const deflated = zlib.deflateSync(rows, { level, chunkSize: 1 << 17 });
    spareRows.give(rows);
    return deflated;
  };
  let packed = pack(rowsOf(pixels, false));
  if (packed.length > width * height * MANY_BYTES_A_PIXEL) {
    const filtered = pack(rowsOf(pixels, true));
    if (filtered.length < packed.length) packed = filtered;
  }
  const header = Buffer.concat([Buffer.alloc(8), FORMAT]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", packed),
    ...extras.map(({ type, body }) => chunk(type, body)),
    chunk("IEND", new Uint8Array()),
  ]);
}

/** Each row after its filter's number. One that repeats the row above is all zeros. */
function rowsOf({ width, height, data }: Pixels, takesDifferences: boolean): Uint8Array {
  const stride = width * 4;
  const rows = spareRows.take(height * (stride + 1));
  const aligned = data.byteOffset % 4 ? new Uint8Array(data) : data;
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, width * height);
  const bytes = Buffer.from(aligned.buffer, aligned.byteOffset, aligned.length);
  const differences = new Int32Array(width);
  for (let y = 0, start = 0; y < height; y++, start += stride) {
    const isRepeat = y > 0 && bytes.compare(bytes, start - stride, start, start, start + stride) === 0;
    if (isRepeat || (takesDifferences && y > 0)) rows[start + y] = FILTER_UP;
    else rows.set(aligned.subarray(start, start + stride), start + y + 1);
    if (isRepeat || !rows[start + y]) continue;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      // Subtracts four bytes at once, with no borrow from one to the next.
      const own = words[at];
      const above = words[at - width];
      differences[x] = ((own | 0x80808080) - (above & 0x7f7f7f7f)) ^ ((own ^ ~above) & 0x80808080);
    }
    rows.set(new Uint8Array(differences.buffer), start + y + 1);
  }
  return rows;
}

/** The chunks of a PNG file, the header first. Throws a clause that says why, if it is none or is cut short. */
export function readPngChunks(file: Buffer): PngChunk[] {
  if (!SIGNATURE.equals(file.subarray(0, 8))) throw new Error("it is no PNG file");
  const chunks: PngChunk[] = [];
  for (let at = 8; chunks.at(-1)?.type !== "IEND";) {
    const end = at + 12 + (at + 4 <= file.length ? file.readUInt32BE(at) : 0);
    if (end > file.length) throw new Error("it is cut short");
    chunks.push({ type: file.toString("latin1", at + 4, at + 8), body: file.subarray(at + 8, end - 4) });
    at = end;
  }
  const [{ type, body }] = chunks;
  if (type !== "IHDR" || body.length !== 13) throw new Error("it has no header");
  if (body.readUInt32BE(0) * body.readUInt32BE(4) > limits.pixels) throw new Error("it has too many pixels");
  return chunks;
}

/** Whether a PNG is of plain rows and repeats, as most from `encodePng` are, and they are these pixels. */
export function isPlainlyOf(chunks: readonly PngChunk[], { width, height, data }: Pixels): boolean {
  const stored = unpackRows(chunks);
  if (stored?.width !== width || stored.height !== height) return false;
  const [{ rows }, stride] = [stored, width * 4];
  const [bytes, zeros] = [Buffer.from(data.buffer, data.byteOffset, data.length), new Uint8Array(stride)];
  const isAt = (within: Buffer, at: number, row: Uint8Array, start: number): boolean =>
    within.compare(row, start, start + stride, at, at + stride) === 0;
  for (let y = 0, start = 0; y < height; y++, start += stride) {
    const [filter, at] = [rows[start + y], start + y + 1];
    const isSame =
      filter === FILTER_NONE
        ? isAt(rows, at, bytes, start)
        : filter === FILTER_UP && y > 0 && isAt(rows, at, zeros, 0) && isAt(bytes, start, bytes, start - stride);
    if (!isSame) return false;
  }
  return true;
}

/** Quickly decodes what `encodePng` writes. Undefined for every other kind of PNG, which is Skia's to decode. */
export function decodeOwnPng(chunks: readonly PngChunk[]): Pixels | undefined {
  const stored = unpackRows(chunks);
  if (!stored) return undefined;
  const { width, height, rows } = stored;
  const stride = width * 4;
  const data = new Uint8Array(height * stride);
  const words = new Int32Array(data.buffer);
  for (let y = 0; y < height; y++) {
    const from = y * (stride + 1);
    if (rows[from] !== FILTER_NONE && rows[from] !== FILTER_UP) return undefined;
    data.set(rows.subarray(from + 1, from + 1 + stride), y * stride);
    if (rows[from] === FILTER_NONE || y === 0) continue;
    for (let at = y * width, end = at + width; at < end; at++) {
      // Adds four bytes at once, with no carry from one to the next.
      const own = words[at];
      const above = words[at - width];
      words[at] = ((own & 0x7f7f7f7f) + (above & 0x7f7f7f7f)) ^ ((own ^ above) & 0x80808080);
    }
  }
  return { width, height, data };
}

function unpackRows(chunks: readonly PngChunk[]): { width: number; height: number; rows: Buffer } | undefined {
  const header = chunks[0].body;
  if (!FORMAT.equals(header.subarray(8))) return undefined;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const size = height * (width * 4 + 1);
  const packed = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ body }) => body));
  const rows = zlib.inflateSync(packed, { maxOutputLength: size, chunkSize: Math.max(64, size + 1) });
  if (rows.length !== size) throw new Error("it lacks some of its rows");
  return { width, height, rows };
}

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function crc32(bytes: Uint8Array): number {
  // Before 20.15, Node gives the checksum only at the end of a gzip file.
  if (zlib.crc32) return zlib.crc32(bytes);
  const file = zlib.gzipSync(bytes, { level: 0 });
  return file.readUInt32LE(file.length - 8);
}
