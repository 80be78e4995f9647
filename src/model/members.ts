// What a program, a module or a record holds.
import type { Handler, Member, Module, Procedure, Program, RecordType, Variable } from "./declarations.js";

export function sourceModules(program: Program): Module[] {
  return program.projects.flatMap((project) => project.modules);
}

export function membersOfKind<Kind extends Member["kind"]>(
  module: Module,
  kind: Kind,
): Extract<Member, { kind: Kind }>[] {
  return module.members.filter((member): member is Extract<Member, { kind: Kind }> => member.kind === kind);
}

/** The user's procedures that have a body. */
export function sourceProcedures(program: Program): Procedure[] {
  const procedures: Procedure[] = [];
  for (const { members } of sourceModules(program))
    for (const member of members) if (member.kind === "procedure" && !member.foreign) procedures.push(member);
  return procedures;
}

/** Every handler in a module: for its base's events, its controls and its WithEvents variables. */
export function handlersOf(module: Module): Handler[] {
  const handlers = [...module.handlers];
  for (const member of module.members)
    if (member.kind === "variable" && member.handlers) handlers.push(...member.handlers);
  return handlers;
}

export function forwardersOf(module: Module): Procedure[] {
  const implemented = module.implementations.flatMap((implementation) => implementation.members);
  return [...handlersOf(module), ...implemented].map((each) => each.forwarder);
}

/** A class and its bases, nearest first. */
export function ancestry(module: Module | undefined): Module[] {
  const line: Module[] = [];
  for (let each = module; each; each = each.base) line.push(each);
  return line;
}

/** Whether a class's member belongs in its table for late binding. */
export function isLateVisible({ lateBinding }: Program, member: Procedure | Variable): boolean {
  if (member.visibility !== "public" || (member.kind === "procedure" && member.foreign)) return false;
  const isDefault = member.module.defaultMember === ((member.kind === "procedure" && member.property) || member);
  return isDefault || lateBinding.anyName || lateBinding.names.has(member.name.toLowerCase());
}

export function fieldsOf(record: RecordType): Variable[] {
  return record.members.filter((member) => member.kind === "variable");
}
