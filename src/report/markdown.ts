import { severities, type Explanation } from "../../rules/rule.js";
import { causeKey } from "./causes.js";
import { groupBy } from "../source/lists.js";
import type { Finding, Report } from "./report.js";
import {
  abridge,
  causeName,
  count,
  describeConversion,
  describeFindings,
  describeReach,
  formatNumber,
  share,
  supportNames,
} from "./wording.js";

const findingsPerCause = 20;

/** Makes any text mean only itself, in a paragraph, a heading or a table's cell. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\p{Cc}+/gu, " ")
    .replace(/[\\`*_[\]|~#$]/g, "\\$&")
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character]!);
}

export function renderMarkdown(report: Report, all = false): string {
  const { summary, baseline, portfolio = [], modules, inventory, unusedProcedures, silenced } = report;
  const byCause = groupBy(report.findings, causeKey);
  const blocks = [
    `# Migration report: ${escapeMarkdown(report.name)}`,
    `${count(summary.files, "file")}, ${count(summary.lines, "line")}, for the target ${escapeMarkdown(report.target)}.`,
    `**${describeConversion(summary)}.** ${describeFindings(summary)}.`,
    ...(baseline ? [`Since the baseline: ${baseline.added} new, ${baseline.fixed.length} fixed.`] : []),
    ...section("New", ["Place", "Finding"], report.findings.filter((each) => each.isNew).map(findingRow)),
    ...section("Fixed", ["Place", "Finding"], (baseline?.fixed ?? []).map(findingRow)),
    ...section(
      "Programs",
      ["Program", "Lines", "Converts", "Blockers", "Largest cause"],
      portfolio.map(({ name, summary: each, topCause }) => [
        name,
        each.lines,
        share(each.statementsConverted, each.statements),
        each.findings.blocker,
        topCause ?? "",
      ]),
    ),
    ...section(
      "Causes",
      ["Severity", "Cause", "Findings", "Procedures", "Uses"],
      report.causes.map((each) => [
        each.severity,
        causeName(each),
        each.findings,
        each.procedures,
        abridge(
          each.details.map(({ name }) => name),
          8,
        ),
      ]),
    ),
    ...section(
      "Modules, in the suggested order of work",
      ["Step", "Module", "File", "Encoding", "Lines", "Complexity", "Converts"],
      modules
        .toSorted((first, second) => first.step - second.step)
        .map((each) => [
          each.step,
          each.id,
          each.file,
          each.encoding,
          each.lines,
          each.complexity,
          share(each.statementsConverted, each.statements),
        ]),
    ),
    ...section(
      "Libraries, controls and DLLs",
      ["Kind", "Name", "Support", "Uses", "Missing"],
      inventory.map(({ kind, name, support, uses, members }) => [
        kind,
        name,
        supportNames[support],
        uses,
        abridge(
          members.filter((each) => !each.supported).map((each) => each.name),
          8,
        ),
      ]),
    ),
    ...section(
      "Unused procedures",
      ["Procedure", "Place", "Statements"],
      unusedProcedures.map(({ name, file, line, statements }) => [name, `${file}:${line}`, statements]),
    ),
    ...section(
      "Silenced",
      ["Place", "Finding", "Reason"],
      silenced.map((each) => [...findingRow(each), each.reason ?? ""]),
    ),
    ...(report.causes.length > 0 ? ["## Findings"] : []),
    ...report.causes.flatMap((cause) => {
      const findings = byCause.get(causeKey(cause))!;
      const shown = all ? findings : findings.slice(0, findingsPerCause);
      return [
        `### ${escapeMarkdown(causeName(cause))}`,
        `${cause.severity}, \`${cause.code}\`, ${describeReach(cause)}. ${report.rules.find((rule) => rule.code === cause.code)!.fix}`,
        table(["Place", "Finding"], shown.map(findingRow)),
        ...(shown.length < findings.length
          ? [`And ${findings.length - shown.length} more; \`--all\` lists them.`]
          : []),
      ];
    }),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** The text of docs/findings.md. */
export function manualOfRules(rules: readonly Explanation[]): string {
  const index = severities.map((severity) => {
    const links = rules.filter((rule) => rule.severity === severity).map(({ code }) => `[${code}](#${code})`);
    return `- **${severity}**: ${links.join(", ")}`;
  });
  const blocks = [
    "# Findings",
    "<!-- Generated from rules/ by `npm run docs:findings`. -->",
    "`vbport explain <code>` prints any of these. [The report](report.md) says how to change a severity or silence a finding.",
    index.join("\n"),
    ...rules.map(explainInMarkdown),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function explainInMarkdown({ code, title, severity, why, fix, example }: Explanation): string {
  const blocks = [`## ${code}`, `**${title}** (${severity}). ${why}`, fix];
  return [...blocks, "Before:", `\`\`\`\n${example.before}\n\`\`\``, "After:", `\`\`\`\n${example.after}\n\`\`\``].join(
    "\n\n",
  );
}

type Row = readonly (string | number)[];

function findingRow({ file, line, message }: Finding): Row {
  return [`${file}:${line}`, message];
}

function section(title: string, header: Row, rows: readonly Row[]): string[] {
  return rows.length > 0 ? [`## ${title}`, table(header, rows)] : [];
}

function table(header: Row, rows: readonly Row[]): string {
  const rule = rows[0].map((cell) => (typeof cell === "number" ? "--:" : "---"));
  const text = (cell: string | number): string =>
    typeof cell === "number" ? formatNumber(cell) : escapeMarkdown(cell);
  return [header, rule, ...rows].map((row) => `| ${row.map(text).join(" | ")} |`).join("\n");
}
