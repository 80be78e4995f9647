import type { Module, Program, RecordType } from "../model/declarations.js";
import type { Expression } from "../model/expressions.js";
import { ancestry, fieldsOf, isLateVisible, membersOfKind, sourceModules } from "../model/members.js";
import type { Type } from "../model/types.js";
import { lateName } from "./late-candidates.js";
import type { Outline } from "./outline.js";

/** Finds which classes need member tables, and which names those must hold. */
export function analyseLateBinding(program: Program, outlines: Iterable<Outline>): void {
  const { lateBinding } = program;
  const modules = sourceModules(program);
  const pending: (Module | RecordType)[] = [];
  const add = (reached: Module | RecordType): void => {
    if (lateBinding.reached.has(reached)) return;
    lateBinding.reached.add(reached);
    pending.push(reached);
  };
  const reach = (type: Type): void => {
    if (type.kind === "array") reach(type.element);
    if (type.kind === "record") add(type.record);
    if (type.kind === "object") for (const each of [type.class, type.element]) if (each) add(each);
  };

  // What a ProgID may name that is known only at run time.
  const creatable = program.libraries.flatMap((library) =>
    library.modules.filter((module) => module.attributes.has("vb_progid")),
  );

  const note = (node: Expression): void => {
    const { kind } = node;
    if (kind === "call") {
      for (const { parameter, value } of node.arguments) if (parameter.type.kind === "any") reach(value.type);
      if (node.procedure.name === "CreateObject") creatable.forEach(add);
    }
    if (kind !== "late" && kind !== "callByName") return;
    reach(node.object.type);
    const name = lateName(node);
    if (name === undefined) lateBinding.anyName = true;
    else lateBinding.names.add(name);
  };

  // Whoever uses a library project may bind to anything in it.
  if (program.projects.every((project) => project.settings?.kind === "library")) {
    lateBinding.anyName = true;
    for (const module of modules) if (module.attributes.get("vb_exposed") === true) add(module);
  }
  for (const { transfers, openValues, actors } of outlines) {
    for (const statement of transfers)
      if (statement.kind === "redim" && statement.elementType) reach(statement.elementType);
    for (const node of openValues) if (node.kind === "convert") reach(node.operand.type);
    actors.forEach(note);
  }
  // Forms and controls are handed out by Forms, Controls, Screen and Parent.
  for (const module of modules) if (module.base) add(module);

  for (let reached = pending.pop(); reached; reached = pending.pop()) {
    if (reached.kind === "recordType") {
      for (const field of fieldsOf(reached)) reach(field.type);
      continue;
    }
    for (const base of ancestry(reached)) add(base);
    for (const implementation of reached.implementations) add(implementation.interface);
    for (const member of [...membersOfKind(reached, "procedure"), ...membersOfKind(reached, "variable")]) {
      const isControl = member.kind === "variable" && member.storage === "control";
      if (!isControl && !isLateVisible(program, member)) continue;
      if (member.kind === "variable") reach(member.type);
      else for (const type of [member.returnType, ...member.parameters.map((each) => each.type)]) reach(type);
    }
  }
}
