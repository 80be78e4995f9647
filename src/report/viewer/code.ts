import { severities } from "../../../rules/rule.js";
import { alignLines, type Anchor } from "../alignment.js";
import { groupBy } from "../../source/lists.js";
import type { CodeData } from "../page-data.js";
import type { Finding } from "../report.js";
import { html, type Child } from "./dom.js";
import { grammars, highlight } from "./highlight.js";
import { hasCode, parameter, report, route, unpackCode } from "./page.js";
import { badge, explanation, hint } from "./parts.js";

/** The browser lays out only the blocks of rows that are in view, which keeps long files quick. */
const rowsPerBlock = 60;

export async function codeView(): Promise<Child> {
  const file = parameter("file");
  if (!hasCode(file)) return hint("The report does not hold this file.");
  const { source, outputs } = await unpackCode(file);
  const output: CodeData["outputs"][number] | undefined = outputs[Number(parameter("output"))];
  const inFile = report.findings.filter((each) => each.file === file);
  // Programs that share a file each have its findings.
  const findings = groupBy(
    inFile.filter((each) => each.program === inFile[0].program),
    (each) => each.line,
  );
  const left = source.split(/\r\n?|\n/);
  const right = output?.text.split("\n") ?? [];
  const chosen = Number(parameter("line"));

  const line = (text: string, number: number, origin: number, grammar: RegExp): HTMLElement => {
    const severity = severities.find((each) => findings.get(origin)?.some((finding) => finding.severity === each));
    const marks = ["line", severity, origin > 0 && origin === chosen && "chosen"].filter(Boolean).join(" ");
    return html("div", { class: marks, "data-line": number }, html("span", {}, highlight(text, grammar)));
  };
  const leftLine = (index: number): Child => [
    line(left[index], index + 1, index + 1, grammars.basic),
    findings.get(index + 1)?.map(remark),
  ];
  const rightLine = (index: number): Child => line(right[index], index + 1, output!.lines[index] ?? 0, grammars.curly);

  const starts: Anchor[] = output
    ? alignLines(output.lines).filter(([index]) => index < left.length)
    : left.map((_, index) => [index, 0]);
  const anchors: Anchor[] = [[0, 0], ...starts, [left.length, right.length]];
  const rows = anchors
    .slice(1)
    .map(([leftEnd, rightEnd], index) =>
      html(
        "div",
        { class: "row" },
        html("div", { class: "source" }, range(anchors[index][0], leftEnd).map(leftLine)),
        output && html("div", { class: "output" }, range(anchors[index][1], rightEnd).map(rightLine)),
      ),
    );
  const blocks = range(0, Math.ceil(rows.length / rowsPerBlock)).map((index) =>
    html("div", { class: "block" }, rows.slice(index * rowsPerBlock, (index + 1) * rowsPerBlock)),
  );
  const tabs = outputs.map(({ path }, index) =>
    path === output?.path ? html("b", {}, path) : html("a", { href: route("code", { file, output: index }) }, path),
  );
  const heading = html(
    "div",
    { class: "row heading" },
    html("div", {}, html("b", {}, file), findings.size > 0 && nextButton([...findings.keys()], chosen)),
    output && html("div", {}, tabs),
  );
  return html("div", { class: "card code" }, heading, blocks);
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

function remark({ severity, message, code }: Finding): Child {
  const rule = report.rules.find((each) => each.code === code)!;
  const details = html("details", { class: `remark ${severity}` }, html("summary", {}, badge(severity), message));
  details.addEventListener("toggle", () => details.append(explanation(rule)), { once: true });
  return details;
}

function nextButton(lines: readonly number[], start: number): Child {
  const button = html("button", {}, "Next finding");
  let current = start;
  button.addEventListener("click", () => {
    current = lines.find((line) => line > current) ?? lines[0];
    showLine(current);
  });
  return button;
}

export function showLine(line: number): void {
  document.querySelector(`.source [data-line="${line}"]`)?.scrollIntoView({ block: "center" });
}
