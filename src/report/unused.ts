import type { Module, Procedure, Program } from "../model/declarations.js";
import { forwardersOf, membersOfKind, sourceModules, sourceProcedures } from "../model/members.js";
import { calleesOf } from "../model/walk.js";
import { groupBy } from "../source/lists.js";
import { procedureName } from "./findings.js";
import type { UnusedProcedure } from "./report.js";
import type { Survey } from "./survey.js";

/** The procedures that nothing can reach. In doubt, a procedure counts as used. */
export function findUnusedProcedures(program: Program, survey: Survey): UnusedProcedure[] {
  const procedures = sourceProcedures(program);
  const byName = groupBy(procedures, (procedure) => procedure.name.toLowerCase());
  const reached = new Set([
    ...sourceModules(program).flatMap(calledByRuntime),
    ...procedures.filter((procedure) => isCalledFromOutside(procedure, program)),
  ]);
  for (const procedure of reached) {
    const { callees = [], unconverted = [] } = survey.procedures.get(procedure) ?? {};
    for (const callee of callees) reached.add(callee);
    // A statement that was not converted, such as one with AddressOf, has only its text to show what it needs.
    for (const word of unconverted
      .join(" ")
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu) ?? []) {
      byName.get(word)?.forEach((named) => reached.add(named));
      byName.delete(word);
    }
  }
  return procedures
    .filter((procedure) => !reached.has(procedure))
    .map((procedure) => ({
      name: procedureName(procedure),
      file: procedure.module.file?.path ?? "",
      line: procedure.line,
      statements: procedure.tally.statements,
    }));
}

function calledByRuntime(module: Module): Procedure[] {
  const { initialize, terminate, enumerator, defaultMember, implementations } = module;
  const variables = membersOfKind(module, "variable");
  const procedures = membersOfKind(module, "procedure");
  // The events of a class that is not known cannot be matched to their handlers.
  const sources = variables.filter((each) => each.handlers).map((each) => `${each.name.toLowerCase()}_`);
  const hasUnknownBase = module.moduleKind === "designer" || module.moduleKind === "document";
  return [
    ...[initialize, terminate, enumerator].filter((each) => each !== undefined),
    ...procedures.filter((each) => defaultMember && (each === defaultMember || each.property === defaultMember)),
    ...procedures.filter(({ name }) => sources.some((source) => name.toLowerCase().startsWith(source))),
    ...procedures.filter(({ name }) => hasUnknownBase && name.includes("_")),
    ...forwardersOf(module).flatMap(calleesOf),
    ...implementations.flatMap((each) => membersOfKind(each.interface, "procedure")),
  ];
}

function isCalledFromOutside(procedure: Procedure, { entry, lateBinding }: Program): boolean {
  const { module, visibility, name } = procedure;
  if (entry?.kind === "procedure" && entry.procedure === procedure) return true;
  if (visibility !== "public") return false;
  const { settings } = module.project;
  if (!entry || settings?.kind === "library" || settings?.dialect === "vba") return true;
  if (module.moduleKind === "standard") return false;
  // A form's designer sets the properties of the user controls on it.
  if (module.moduleKind === "userControl" && procedure.property) return true;
  return lateBinding.names.has(name.toLowerCase()) || (lateBinding.anyName && lateBinding.reached.has(module));
}
