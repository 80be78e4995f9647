import { raise } from "../core/errors.js";
import { hasOddByte, unicodeBytes, unicodeText } from "../core/string-bytes.js";
import { boxLong } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { withText } from "./null-propagation.js";
import { inStr } from "./searching.js";

let last: { text: string; bytes: Buffer } | undefined;

/** Not to be changed: the bytes are kept, so that a loop over the bytes of one string reads it only once. */
function bytesOf(text: string): Buffer {
  if (text.length < 16) return unicodeBytes(text);
  if (last?.text !== text) last = { text, bytes: unicodeBytes(text) };
  return last.bytes;
}

let lastWhole = "";

function isWhole(text: string): boolean {
  if (text === lastWhole) return true;
  if (hasOddByte(text)) return false;
  if (text.length >= 16) lastWhole = text;
  return true;
}

export function lenB(text: string): number {
  return text === last?.text || !isWhole(text) ? bytesOf(text).length : text.length * 2;
}

export function ascB(text: string): number {
  return bytesOf(text)[0] ?? raise(5);
}

export function chrB(byte: number): string {
  return unicodeText(Uint8Array.of(byte));
}

export function midB(text: string, start: number, length = text.length * 2): string {
  if (start < 1 || length < 0) raise(5);
  // Programs use it as a faster Mid.
  if (start % 2 === 1 && length % 2 === 0 && isWhole(text)) return text.slice(start >> 1, (start + length) >> 1);
  return unicodeText(bytesOf(text).subarray(start - 1, start - 1 + length));
}

export function leftB(text: string, length: number): string {
  return midB(text, 1, length);
}

export function rightB(text: string, length: number): string {
  return midB(text, Math.max(lenB(text) - length, 0) + 1, length);
}

export function inStrB(start = 1, text = "", sought = "", compare = 0): number {
  if (text === "" || sought === "") return inStr(start, text, sought);
  if (start < 1) raise(5);
  if (compare !== 0) return Math.max(inStr((start >> 1) + 1, text, sought, compare) * 2 - 1, 0);
  return bytesOf(text).indexOf(unicodeBytes(sought), start - 1) + 1;
}

/** The MidB statement. */
export function replaceMidB(text: string, replacement: string, start: number, length = replacement.length * 2): string {
  const bytes = unicodeBytes(text);
  if (start < 1 || start > bytes.length || length < 0) raise(5);
  unicodeBytes(replacement).copy(bytes, start - 1, 0, length);
  return unicodeText(bytes);
}

export function lenBVariant(value: Variant): Variant {
  return withText(value, (text) => boxLong(lenB(text)));
}

export function leftBVariant(value: Variant, length: number): Variant {
  return withText(value, (text) => leftB(text, length));
}

export function rightBVariant(value: Variant, length: number): Variant {
  return withText(value, (text) => rightB(text, length));
}

export function midBVariant(value: Variant, start: number, length?: number): Variant {
  return withText(value, (text) => midB(text, start, length));
}

export function inStrBVariant(start = 1, text: Variant = "", sought: Variant = "", compare = 0): Variant {
  return withText(text, (within) => withText(sought, (wanted) => boxLong(inStrB(start, within, wanted, compare))));
}
