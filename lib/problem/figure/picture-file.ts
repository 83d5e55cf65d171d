import { LIMITS } from "../limits";
import { FigureError } from "./scope";

export interface PictureSize {
  width: number;
  height: number;
}

const PREFIX = /^data:image\/(png|jpeg);base64,/;
const PNG_START = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
const JPEG_START = "\xff\xd8\xff";
const EXIF_START = "Exif\0\0";
const EXIF_ORIENTATION = 0x0112;
/** The JPEG segments that start a frame, in the codings that browsers show. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const EXIF_MARKER = 0xe1;
const DAMAGED = "The picture is damaged, or is not a PNG or a JPEG. Save it again as one of these.";

export function pictureBytes(uri: string): number {
  return (
    Math.floor(((uri.length - uri.indexOf(",") - 1) * 3) / 4) - (uri.match(/==?$/)?.[0].length ?? 0)
  );
}

/** Checks a data URI against its own bytes, and gives the size at which a browser shows it. */
export function readPicture(uri: string): PictureSize {
  const [prefix, type] = PREFIX.exec(uri) ?? [];
  if (!prefix) {
    throw new FigureError("A picture must be a PNG or a JPEG, written as a base64 data URI.");
  }
  const bytes = decode(uri.slice(prefix.length));
  const size = type === "png" ? pngSize(bytes) : jpegSize(bytes);
  if (!size || !(size.width > 0 && size.height > 0)) throw new FigureError(DAMAGED);
  if (Math.max(size.width, size.height) > LIMITS.pictureSide) {
    throw new FigureError(`A picture may be at most ${LIMITS.pictureSide} pixels wide and high.`);
  }
  return size;
}

/** One character for each byte. `atob` takes nothing but base64, so the URI is safe in markup. */
function decode(base64: string): string {
  try {
    return atob(base64);
  } catch {
    throw new FigureError(DAMAGED);
  }
}

/** NaN past the end of the bytes. */
function numberAt(bytes: string, at: number, length: number, littleEndian = false): number {
  let value = 0;
  for (let index = 0; index < length; index++) {
    value = value * 256 + bytes.charCodeAt(at + (littleEndian ? length - 1 - index : index));
  }
  return value;
}

function pngSize(bytes: string): PictureSize | undefined {
  if (!bytes.startsWith(PNG_START) || !bytes.includes("IEND")) return undefined;
  return { width: numberAt(bytes, 16, 4), height: numberAt(bytes, 20, 4) };
}

function jpegSize(bytes: string): PictureSize | undefined {
  if (!bytes.startsWith(JPEG_START)) return undefined;
  let isTurned = false;
  for (let at = 2; bytes.charCodeAt(at) === 0xff;) {
    const marker = bytes.charCodeAt(at + 1);
    if (FRAME_MARKERS.includes(marker)) {
      const [height, width] = [numberAt(bytes, at + 5, 2), numberAt(bytes, at + 7, 2)];
      return isTurned ? { width: height, height: width } : { width, height };
    }
    const isPadding = marker === 0xff;
    const end = isPadding ? at + 1 : at + 2 + numberAt(bytes, at + 2, 2);
    if (Number.isNaN(end)) return undefined;
    if (marker === EXIF_MARKER && bytes.startsWith(EXIF_START, at + 4)) {
      isTurned = isOnItsSide(bytes.slice(at + 4 + EXIF_START.length, end));
    }
    at = end;
  }
  return undefined;
}

/** A phone stores an upright photograph on its side, and says so in an Exif tag. */
function isOnItsSide(exif: string): boolean {
  const read = (at: number, length: number): number =>
    numberAt(exif, at, length, exif.startsWith("II"));
  const table = read(4, 4);
  const end = Math.min(table + 2 + 12 * read(table, 2), exif.length);
  for (let entry = table + 2; entry < end; entry += 12) {
    if (read(entry, 2) === EXIF_ORIENTATION) return read(entry + 8, 2) >= 5;
  }
  return false;
}
