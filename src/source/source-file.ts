import type { Location } from "./diagnostic.js";

/** Decoded text, with the means to turn offsets into lines. */
export class SourceFile {
  #lineStarts: number[] | undefined;
  #lastFound = 0;

  constructor(
    /** Relative to the input's folder, with forward slashes. */
    readonly path: string,
    readonly text: string,
    /** What the bytes were decoded from. */
    readonly encoding: string = "utf-8",
  ) {}

  get lineCount(): number {
    const starts = this.#starts();
    return starts[starts.length - 1] === this.text.length ? starts.length - 1 : starts.length;
  }

  locate(offset: number): Location {
    const line = this.lineAt(offset);
    return { file: this.path, line, column: offset - this.startOf(line) + 1 };
  }

  /** The offset at which a line, counted from 1, begins. */
  startOf(line: number): number {
    return this.#starts()[line - 1];
  }

  lineAt(offset: number): number {
    const starts = this.#starts();
    // Most questions go through the text in order.
    const isNear = starts[this.#lastFound] <= offset && offset < (starts[this.#lastFound + 4] ?? -1);
    let low = isNear ? this.#lastFound : 0;
    let high = isNear ? low + 3 : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.#lastFound = low) + 1;
  }

  /** The text of a line, counted from 1, without its line end. */
  line(number: number): string {
    const starts = this.#starts();
    if (number < 1 || number > starts.length) return "";
    return this.text.slice(starts[number - 1], starts[number]).replace(/\r?\n$|\r$/, "");
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex);
    return (this.#lineStarts = starts);
  }
}
