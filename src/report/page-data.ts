import type { Report } from "./report.js";

/** What the HTML report holds for its script. */
export interface PageData {
  readonly report: Report;
  /** The VB files, in groups. The element `code` has a line of Base64 for each, which is inflated when it is needed. */
  readonly files: readonly (readonly string[])[];
  /** Each program of the portfolio has a report of its own, in its folder. */
  readonly linksToPrograms: boolean;
}

/** The first line of a group's inflated text is a JSON list of these. Each source and its outputs follow as they are. */
export interface CodeHead {
  /** Counted from the end of that line. */
  readonly start: number;
  readonly sourceLength: number;
  readonly outputs: { readonly path: string; readonly length: number; readonly lines: readonly number[] }[];
}

export interface CodeData {
  readonly source: string;
  readonly outputs: readonly { readonly path: string; readonly text: string; readonly lines: readonly number[] }[];
}
