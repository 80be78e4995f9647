import { severities, type Explanation } from "../../rules/rule.js";
import { groupBy } from "../source/lists.js";
import { mostUsedFirst } from "./collections.js";
import type { CauseGroup, Finding } from "./report.js";
import { causeName, compareText } from "./wording.js";

/** VB's names are case-blind, so subjects are too. A missing OCX is one cause, on a form and in code alike. */
export function causeKey({ code, subject }: Pick<Finding, "code" | "subject">): string {
  return `${code === "unknown-control" ? "unknown-library" : code} ${subject?.toLowerCase() ?? ""}`;
}

/** The most severe come first, and among those the ones that touch the most procedures. */
export function groupCauses(findings: readonly Finding[], rules: readonly Explanation[]): CauseGroup[] {
  const causes = [...groupBy(findings, causeKey).values()].map((group): CauseGroup => {
    const { code, subject, severity } = group.find((each) => each.code === "unknown-control") ?? group[0];
    const inProcedures = group.filter((each) => each.procedure !== undefined);
    const details = groupBy(
      group.flatMap((each) => each.detail ?? []),
      (detail) => detail.toLowerCase(),
    );
    return {
      code,
      subject,
      title: rules.find((rule) => rule.code === code)?.title ?? code,
      severity,
      findings: group.length,
      procedures: new Set(inProcedures.map((each) => `${each.file} ${each.procedure}`)).size,
      files: new Set(group.map((each) => each.file)).size,
      details: [...details.values()].map((uses) => ({ name: uses[0], count: uses.length })).sort(mostUsedFirst),
    };
  });
  return causes.sort(
    (first, second) =>
      severities.indexOf(first.severity) - severities.indexOf(second.severity) ||
      second.procedures - first.procedures ||
      second.findings - first.findings ||
      compareText(causeName(first), causeName(second)),
  );
}
