import picocolors from "picocolors";
import type { Severity } from "../../rules/rule.js";
import type { SourceFile } from "../source/source-file.js";
import type { Assessment } from "./assessment.js";
import { causeKey } from "./causes.js";
import { groupBy } from "../source/lists.js";
import type { CauseGroup, Finding, Report } from "./report.js";
import {
  abridge,
  causeName,
  count,
  describeConversion,
  describeFindings,
  describeReach,
  formatNumber,
  share,
} from "./wording.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface TextOptions {
  readonly color?: boolean;
  /** Show every finding, and not only the first few of each cause. */
  readonly all?: boolean;
}

const findingsPerCause = 3;
const frameWidth = 140;

/** Control characters in a user's text would be commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}

export function severityLabel(severity: Severity, colors: Colors): string {
  return colors.bold({ blocker: colors.red, review: colors.yellow, note: colors.cyan }[severity](severity));
}

export function renderText({ report, sources }: Assessment, { color = false, all }: TextOptions = {}): string {
  const colors = picocolors.createColors(color);
  const { baseline, portfolio } = report;
  const byCause = groupBy(baseline && !all ? report.findings.filter((each) => each.isNew) : report.findings, causeKey);
  const sections = report.causes.flatMap((cause) => {
    const findings = byCause.get(causeKey(cause));
    if (!findings) return [];
    const shown = all ? findings : findings.slice(0, findingsPerCause);
    const hidden = findings.length - shown.length;
    return [
      causeLine(cause, colors),
      ...shown.map((finding) => findingText(finding, sources.get(finding.file), colors)),
      ...(hidden > 0 ? [colors.dim(`  and ${formatNumber(hidden)} more; --all shows them`)] : []),
    ];
  });
  const fixed = baseline?.fixed.map((each) => `${colors.green("fixed")} ${printable(`${each.file}: ${each.message}`)}`);
  const blocks = [...sections, fixed?.join("\n"), portfolio && portfolioTable(report), summaryText(report, colors)];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function summaryText(report: Report, colors: Colors): string {
  const { name, summary, modules, silenced, baseline, portfolio } = report;
  const encodings = [...groupBy(modules, (module) => module.encoding)].map(([encoding, files], _, groups) =>
    groups.length > 1 ? `${encoding}: ${files.length}` : encoding,
  );
  const size = `${count(summary.files, "file")} (${encodings.join(", ")}), ${count(summary.lines, "line")}`;
  return [
    `${colors.bold(printable(name))}: ${portfolio ? `${count(portfolio.length, "program")}, ` : ""}${size}`,
    `${describeConversion(summary)}.`,
    `${describeFindings(summary)}${silenced.length > 0 ? `, ${formatNumber(silenced.length)} silenced` : ""}.`,
    ...(baseline ? [`Since the baseline: ${baseline.added} new, ${baseline.fixed.length} fixed.`] : []),
  ].join("\n");
}

export function causeLine(cause: CauseGroup, colors: Colors): string {
  const details = cause.details.map((detail) => detail.name);
  return (
    `${severityLabel(cause.severity, colors)} ${colors.bold(printable(causeName(cause)))} ` +
    colors.dim(`[${cause.code}] ${describeReach(cause)}`) +
    (details.length > 0 ? `\n  ${printable(abridge(details, 6))}` : "")
  );
}

/** The place, the message and a frame around the line. */
export function findingText(
  finding: Pick<Finding, "file" | "line" | "column" | "message">,
  source: SourceFile | undefined,
  colors: Colors,
): string {
  const { file, line, column, message } = finding;
  const heading = `  ${colors.underline(`${printable(file)}:${line}:${column}`)} ${printable(message)}`;
  const text = source?.line(line);
  if (!text) return heading;
  const start = Math.max(0, column - frameWidth + 20);
  const gutter = (label: string): string => colors.dim(`  ${label.padStart(5)} |`);
  const indent = " ".repeat(displayWidth(text.slice(start, column - 1)));
  return [
    heading,
    `${gutter(String(line))} ${printable(text.slice(start, start + frameWidth))}`,
    `${gutter("")} ${indent}${colors.red("^")}`,
  ].join("\n");
}

/** East Asian letters take two cells. */
function displayWidth(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
}

function portfolioTable({ portfolio = [] }: Report): string {
  const rows = [
    ["Program", "Lines", "Converts", "Blockers", "Largest cause"],
    ...portfolio.map(({ name, summary, topCause }) => [
      name,
      formatNumber(summary.lines),
      share(summary.statementsConverted, summary.statements),
      formatNumber(summary.findings.blocker),
      printable(topCause ?? ""),
    ]),
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows
    .map(([name, ...rest]) => [name.padEnd(width), ...rest.slice(0, 3).map((cell) => cell.padStart(8)), rest[3]])
    .map((cells) => cells.join("  ").trimEnd())
    .join("\n");
}
