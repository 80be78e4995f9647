import { listOf } from "../core/array-storage.js";
import type { VbArray } from "../core/array.js";
import { compareText } from "../core/text-order.js";
import { toText } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import { wholeCharacters } from "../core/string-bytes.js";
import { Types } from "../core/types.js";
import { boxLong, Subtype } from "../core/values.js";
import { anyArray } from "../core/variant-arrays.js";
import type { Variant } from "../core/variant.js";
import { lCase } from "./letter-case.js";
import { withText } from "./null-propagation.js";

// A `compare` of 0 is binary. 1 ignores case, and so does any higher number, which is a locale's ID.
// InStr and StrComp refuse 2, vbDatabaseCompare; the functions that VB6 added take it as 1.

const databaseCompare = 2;
let lastFolded = { text: "", folded: "" };

/** Text as a search sees it. Its positions are those of the original. */
function folded(text: string, compare: number): string {
  if (compare === 0) return text;
  if (compare < 0) raise(5);
  if (text.length < 256) return lCase(text);
  // A loop that searches one long text again and again must not fold it each time.
  if (text !== lastFolded.text) lastFolded = { text, folded: lCase(text) };
  return lastFolded.folded;
}

export function inStr(start = 1, text = "", sought = "", compare = 0): number {
  if (text.length === 0) return 0;
  if (sought.length === 0) return start;
  if (start < 1 || compare === databaseCompare) raise(5);
  return folded(text, compare).indexOf(folded(sought, compare), start - 1) + 1;
}

/** The match must end at or before `start`; -1 is the end of the text. */
export function inStrRev(text: string, sought: string, start = -1, compare = 0): number {
  if (start === 0 || start < -1) raise(5);
  const end = start === -1 ? text.length : start;
  if (end > text.length || sought.length > end) return 0;
  if (sought.length === 0) return end;
  return folded(text, compare).lastIndexOf(folded(sought, compare), end - sought.length) + 1;
}

export function strComp(first: string, second: string, compare = 0): number {
  if (compare === 0) return first === second ? 0 : first < second ? -1 : 1;
  return compare < 0 || compare === databaseCompare ? raise(5) : Math.sign(compareText(first, second));
}

/** The text between the first `cuts` delimiters, or between all of them when that is negative. */
function piecesOf(text: string, delimiter: string, cuts: number, compare: number): string[] {
  if (delimiter === "") return [text];
  if (cuts < 0 && compare === 0) return text.split(delimiter);
  const [searched, sought] = [folded(text, compare), folded(delimiter, compare)];
  const pieces: string[] = [];
  let from = 0;
  while (pieces.length !== cuts) {
    const found = searched.indexOf(sought, from);
    if (found < 0) break;
    pieces.push(text.slice(from, found));
    from = found + sought.length;
  }
  pieces.push(text.slice(from));
  return pieces;
}

/** What comes before `start` is left out of the result. */
export function replace(text: string, find: string, replacement: string, start = 1, count = -1, compare = 0): string {
  if (start < 1 || count < -1) raise(5);
  return piecesOf(text.slice(start - 1), find, count, compare).join(replacement);
}

export function split(given: string, delimiter = " ", limit = -1, compare = 0): VbArray<string> {
  if (limit < -1) raise(5);
  const text = wholeCharacters(given);
  const isEmpty = limit === 0 || (text === "" && delimiter !== "");
  return listOf(Types.string, isEmpty ? [] : piecesOf(text, delimiter, limit - 1, compare));
}

/** The elements of a list of Strings or Variants. Any other array raises `errorNumber`. */
function textsOf(source: Variant, errorNumber: number): string[] {
  const array = anyArray(source);
  const { varType } = array.elementType;
  if (array.rank > 1 || (varType !== Subtype.string && varType !== Subtype.variant)) raise(errorNumber);
  return Array.from(array as VbArray<Variant>, toText);
}

export function join(source: Variant, delimiter = " "): string {
  return textsOf(source, 5).join(delimiter);
}

export function filter(source: Variant, match: string, include = true, compare = 0): VbArray<string> {
  const sought = folded(match, compare);
  const kept = textsOf(source, 13).filter((text) => folded(text, compare).includes(sought) === include);
  return listOf(Types.string, kept);
}

export function inStrVariant(start = 1, text: Variant = "", sought: Variant = "", compare = 0): Variant {
  return withText(text, (within) => withText(sought, (wanted) => boxLong(inStr(start, within, wanted, compare))));
}

export function strCompVariant(first: Variant, second: Variant, compare = 0): Variant {
  return withText(first, (one) => withText(second, (other) => strComp(one, other, compare)));
}
