import { asLines } from "../source/bytes.js";

/** Collects lines of code with their indentation, and the VB line that each came from. */
export class Writer {
  readonly lines: string[] = [];
  readonly origins: number[] = [];
  /** The VB line of what is written next. */
  origin = 0;
  #indentation = "";
  #wantsBlank = false;
  #atStart = true;
  #takesComment = false;

  constructor(private readonly indent = "  ") {}

  line(text: string): void {
    if (this.#wantsBlank && !this.#atStart) this.#push("", 0);
    this.#push(this.#indentation + text, this.origin);
    this.#wantsBlank = this.#atStart = false;
    this.#takesComment = true;
  }

  /** Runs of blank lines become one, and none opens or closes a block. */
  blank(): void {
    this.#wantsBlank = true;
  }

  /** `text` is a whole comment, already safe for the target. */
  comment(text: string, trailing = false): void {
    if (trailing && this.#takesComment && !this.#wantsBlank) this.lines[this.lines.length - 1] += ` ${text}`;
    else this.line(text);
    this.#takesComment = false;
  }

  /** Keeps a trailing comment off the last line, when its own statement has printed nothing. */
  detachComment(): void {
    this.#takesComment = false;
  }

  open(text: string): void {
    this.line(text);
    this.#indentation += this.indent;
    this.#atStart = true;
  }

  /** Without text, it only ends the indentation. */
  close(text?: string): void {
    this.#indentation = this.#indentation.slice(this.indent.length);
    this.#wantsBlank = this.#atStart = false;
    if (text !== undefined) this.line(text);
  }

  /** Closes a block and opens the next on one line, as `} else {` does. */
  reopen(text: string): void {
    this.close();
    this.open(text);
  }

  /** Turns a block of one line that was opened with `... {` into one line without braces, if that is short enough. */
  joinBlock(longest: number): boolean {
    const [head, body] = this.lines.slice(-2);
    const joined = `${head.slice(0, -1)}${body.trimStart()}`;
    if (joined.length > longest || !head.endsWith("{")) return false;
    this.lines.splice(-2, 2, joined);
    this.origins.pop();
    this.close();
    return true;
  }

  /** Adds a line at the current indentation, before the one at `position`. */
  insert(position: number, text: string): void {
    this.lines.splice(position, 0, this.#indentation + text);
    this.origins.splice(position, 0, this.origins[position - 1] ?? 0);
  }

  /** Adds all of another writer's lines. */
  append(other: Writer): void {
    const { lines, origins } = other;
    for (let index = 0; index < lines.length; index++) {
      this.origin = origins[index];
      if (lines[index] === "") this.blank();
      else this.line(lines[index]);
    }
  }

  toString(): string {
    return asLines(this.lines);
  }

  #push(text: string, origin: number): void {
    this.lines.push(text);
    this.origins.push(origin);
  }
}
