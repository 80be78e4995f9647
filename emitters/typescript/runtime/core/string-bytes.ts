// A VB string is a run of bytes and may end in half a character: `StrConv("abc", vbFromUnicode)` has three bytes.
// A JavaScript string cannot, so such a byte is held as two noncharacters and a lone surrogate that carries it.
// Joining strings may move it to the middle, where it still counts as one byte.
const oddByteMark = "\uFDD0\uFDEF";
const oddByteBase = 0xdc00;
const oddByte = new RegExp(`${oddByteMark}([\\uDC00-\\uDCFF])`);

export function hasOddByte(text: string): boolean {
  return text.includes(oddByteMark);
}

/** Without the half character that it may end in. */
export function wholeCharacters(text: string): string {
  return text.length >= 3 && text.startsWith(oddByteMark, text.length - 3) ? text.slice(0, -3) : text;
}

/** The bytes that VB holds for a String. */
export function unicodeBytes(text: string): Buffer {
  if (!hasOddByte(text)) return Buffer.from(text, "utf16le");
  const pieces = text.split(oddByte);
  return Buffer.concat(
    pieces.map((piece, index) =>
      index % 2 === 0 ? Buffer.from(piece, "utf16le") : Buffer.of(piece.charCodeAt(0) - oddByteBase),
    ),
  );
}

/** The String that consists of these bytes. */
export function unicodeText(bytes: Uint8Array): string {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length & ~1).toString("utf16le");
  if (bytes.length % 2 === 0) return whole;
  return whole + oddByteMark + String.fromCharCode(oddByteBase + bytes[bytes.length - 1]);
}
