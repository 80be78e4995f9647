// Prettier would take longer than the whole conversion, to change one line in twenty. So it gets an excerpt, in which
// each run of statements that the printer has already laid out in Prettier's way is one placeholder.
import { clauseLine, commentLine, settledLines } from "./format-settled.js";

/** No name from VB holds a dollar sign, and the printer puts a space after the slashes of a comment. */
const placeholder = /^( *)(?:\/\/)?\$(\d+);$/gm;
const continuation = /^ *[})\]]/;

export class Excerpt {
  /** Empty if nothing needs formatting. */
  readonly text: string;
  readonly #lines: string[];
  readonly #depths: number[];
  /** For each line, how many before it are not settled. */
  readonly #doubts = [0];
  readonly #kept: string[] = [];
  readonly #runs: { readonly from: number; readonly to: number }[] = [];

  constructor(draft: string) {
    const lines = (this.#lines = draft.replace(/\n$/, "").split("\n"));
    this.#depths = depthsOf(lines);
    for (const isSettled of settledLines(lines, this.#depths))
      this.#doubts.push(this.#doubts.at(-1)! + Number(!isSettled));
    const isTidy = this.#doubts.at(-1) === 0 && draft.endsWith("\n");
    if (!isTidy) this.#shorten(0, lines.length);
    this.text = isTidy ? "" : this.#kept.concat("").join("\n");
  }

  /** Puts the runs back into the formatted text. Gives nothing if they no longer fit where they were. */
  restore(formatted: string): string | undefined {
    let fitting = 0;
    const whole = formatted.replace(placeholder, (_, indentation: string, number: string) => {
      const run = Number(number) === fitting ? this.#runs.at(fitting) : undefined;
      fitting += run && this.#depths[run.from] === indentation.length ? 1 : Infinity;
      return run ? this.#lines.slice(run.from, run.to).join("\n") : "";
    });
    return fitting === this.#runs.length ? whole : undefined;
  }

  /** The lines are a list of statements, members or clauses. */
  #shorten(from: number, to: number): void {
    const [lines, depths, depth] = [this.#lines, this.#depths, this.#depths[from]];
    let done = from;
    for (let start = from, end = from; start < to; start = end) {
      do end++;
      while (end < to && (depths[end] > depth || continuation.test(lines[end])));
      if (this.#doubts[end] === this.#doubts[start] && !clauseLine.test(lines[start])) continue;
      this.#replace(done, start);
      for (done = start; done < end;) {
        this.#kept.push(lines[done++]);
        const first = done;
        while (done < end && depths[done] > depth) done++;
        if (done > first) this.#shorten(first, done);
      }
    }
    this.#replace(done, to);
  }

  /** Blank lines at the ends stay, since Prettier decides on them. */
  #replace(from: number, to: number): void {
    const lines = this.#lines;
    if (from < to && lines[from] === "") this.#kept.push(lines[from++]);
    const end = from < to && lines[to - 1] === "" ? to - 1 : to;
    if (from < end) {
      const hasCode = lines.slice(from, end).some((line) => line !== "" && !commentLine.test(line));
      this.#kept.push(`${" ".repeat(this.#depths[from])}${hasCode ? "" : "//"}$${this.#runs.length};`);
      this.#runs.push({ from, to: end });
    }
    if (end < to) this.#kept.push("");
  }
}

/** A blank line goes with the line after it, and the lines of a documentation comment with its first. */
function depthsOf(lines: readonly string[]): number[] {
  const depths = lines.map(() => 0);
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    let spaces = 0;
    while (line[spaces] === " ") spaces++;
    depths[index] = line === "" ? (depths[index + 1] ?? 0) : spaces - (line[spaces] === "*" ? spaces % 2 : 0);
  }
  return depths;
}
