/** The same memory, with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte, so that patterns can be matched before the encoding is known. */
export function byteString(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("latin1");
}

export function hasSignature(bytes: Uint8Array, hex: string, offset = 0): boolean {
  return asBuffer(bytes).toString("hex", offset, offset + hex.length / 2) === hex;
}

let scratch = Buffer.alloc(0);

/** A text as UTF-8, valid until the next call. Fresh memory for each of thousands of files costs more than writing them. */
export function borrowBytes(text: string): Buffer {
  if (scratch.length < text.length * 3) scratch = Buffer.allocUnsafeSlow(Math.max(text.length * 3, scratch.length * 2));
  return scratch.subarray(0, scratch.write(text));
}

/** The same text, at one byte a character where that is enough. A part of a wider text stays wide, as does all it joins. */
export function narrowed(text: string): string {
  return /[^\0-\xff]/.test(text) ? text : Buffer.from(text, "latin1").toString("latin1");
}

/** Each text with a line end after it. Adding the last one afterwards would make V8 copy the whole again. */
export function asLines(texts: readonly string[]): string {
  return texts.length === 0 ? "\n" : texts.concat("").join("\n");
}
