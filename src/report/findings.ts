import { createHash } from "node:crypto";
import type { Explanation, Rule, Severity } from "../../rules/rule.js";
import type { Module, Procedure, Program } from "../model/declarations.js";
import { membersOfKind, sourceModules } from "../model/members.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { groupBy } from "../source/lists.js";
import type { Finding, SilencedFinding } from "./report.js";
import { createSilencer, type Silence } from "./silence.js";
import { compareText } from "./wording.js";

/** Which rules there are, and what the user makes of them. */
export interface Policy {
  readonly rules: readonly Rule[];
  readonly severities?: Readonly<Record<string, Severity>>;
  readonly silence?: readonly Silence[];
}

/** A code without a rule is a blocker, so that nothing is lost for want of a description. */
export function explanationOf(code: string, policy: Policy): Explanation {
  const rule = policy.rules.find((each) => each.code === code);
  return {
    code,
    severity: policy.severities?.[code] ?? rule?.severity ?? "blocker",
    title: rule?.title ?? code,
    why: rule?.why ?? "No rule describes this code.",
    fix: rule?.fix ?? "See the message.",
    example: rule?.example ?? { before: "", after: "" },
  };
}

export function procedureName(procedure: Procedure): string {
  const accessor = { sub: "", function: "", get: " (Get)", let: " (Let)", set: " (Set)" }[procedure.role];
  return `${procedure.module.name}.${procedure.name}${accessor}`;
}

export function byPlace(first: Diagnostic, second: Diagnostic): number {
  return (
    compareText(first.file, second.file) ||
    first.line - second.line ||
    first.column - second.column ||
    compareText(first.code, second.code) ||
    compareText(first.message, second.message)
  );
}

export function fingerprintOf(...parts: readonly (string | undefined)[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 16);
}

/** Gives each diagnostic its severity, procedure and fingerprint. Only exact repeats are dropped. */
export function toFindings(
  diagnostics: readonly Diagnostic[],
  program: Program,
  policy: Policy,
): { findings: Finding[]; silenced: SilencedFinding[] } {
  const modules = new Map(sourceModules(program).map((module) => [module.file?.path, module]));
  const silence = createSilencer(policy.silence ?? []);
  const findings: Finding[] = [];
  const silenced: SilencedFinding[] = [];
  const sorted = diagnostics.toSorted(byPlace).filter((each, index, all) => !index || byPlace(all[index - 1], each));

  for (const [file, inFile] of groupBy(sorted, (each) => each.file)) {
    const module = modules.get(file);
    const procedureAt = procedureFinder(module);
    const occurrences = new Map<string, number>();
    for (const { code, message, line, column, subject, detail } of inFile) {
      const procedure = procedureAt(line);
      // The VB IDE changes the case and spacing of lines that nobody edited.
      const text = (module?.file?.line(line) ?? message).replace(/\s+/g, "").toLowerCase();
      const identity = fingerprintOf(code, file, procedure, subject?.toLowerCase(), detail?.toLowerCase(), text);
      const occurrence = (occurrences.get(identity) ?? 0) + 1;
      occurrences.set(identity, occurrence);
      const { severity } = explanationOf(code, policy);
      const fingerprint = `${identity}:${occurrence}`;
      const finding = { code, severity, message, file, line, column, procedure, subject, detail, fingerprint };
      const quiet = silence(finding, module?.file);
      if (quiet) silenced.push(quiet);
      else findings.push(finding);
    }
  }
  return { findings, silenced };
}

function procedureFinder(module: Module | undefined): (line: number) => string | undefined {
  const procedures = module ? membersOfKind(module, "procedure").filter((each) => !each.foreign) : [];
  return (line) => {
    const procedure = procedures.find((each) => each.line <= line && line <= each.endLine);
    return procedure && procedureName(procedure);
  };
}
