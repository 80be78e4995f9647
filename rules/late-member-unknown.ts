import type { Module, Procedure, Program } from "../src/model/declarations.js";
import { fieldsOf } from "../src/model/members.js";
import type { Statement } from "../src/model/statements.js";
import { classOf, isScalar, typeName } from "../src/model/types.js";
import { bare } from "./queries.js";
import type { Rule } from "./rule.js";

/** In lower case: the members of every class, and the fields of every record that a Variant may hold. */
function memberNames({ projects, libraries }: Program): Set<string> {
  const members = [...projects, ...libraries].flatMap(({ modules }) =>
    modules.flatMap(({ members, moduleKind }) =>
      members.flatMap((member) =>
        member.kind === "recordType" ? fieldsOf(member) : moduleKind === "standard" ? [] : member,
      ),
    ),
  );
  return new Set(members.flatMap((member) => ("name" in member ? member.name.toLowerCase() : [])));
}

/** Whether objects of classes that the program does not know may come in from a library, a host or a client. */
function isOpen({ projects, libraries, diagnostics }: Program): boolean {
  return (
    projects.some(({ settings }) => settings!.kind !== "exe" || settings!.unknownReferences.length > 0) ||
    libraries.some(({ origin, modules }) => origin === "unknown" && modules.some(isInferred)) ||
    diagnostics.some(({ code }) => /^(missing-file|syntax-error|com-library|unknown-library|office-object)$/.test(code))
  );
}

function isInferred({ file }: Module): boolean {
  return file === undefined;
}

function bringsObjects({ name, module, foreign, parameters, returnType }: Procedure): boolean {
  if (!foreign) return module.project.origin === "library" && /^(Create|Get)Object$/.test(name);
  return [returnType, ...parameters.map(({ type }) => type)].some(
    ({ kind }) => kind === "object" || kind === "variant",
  );
}

export const lateMemberUnknown: Rule = {
  apiVersion: 1,
  code: "late-member-unknown",
  severity: "review",
  title: "A late-bound member that nothing has",
  why:
    "The member is looked for only when the line runs, and nothing that could be there has it, so the line raises " +
    "an error, which `On Error` may hide. If the name is misspelt, VB6 raised the same error. If it is a member of " +
    "a control or library that vbport does not declare, the line worked in VB6.",
  fix: "Correct the name. If it is right, do without the member, or add it to the runtime.",
  example: { before: "MsgBox Err.Descripton", after: "MsgBox Err.Description" },
  detect({ program, report }) {
    const uses: [name: string, at: Statement, module: Module][] = [];
    let open = isOpen(program);
    let known: Set<string> | undefined;
    return {
      kinds: ["late", "call"],
      expression(node, statement, { module }) {
        if (node.kind === "call") open ||= bringsObjects(node.procedure);
        if (node.kind !== "late" || node.name === undefined) return;
        const { type } = bare(node.object);
        const [owner, cause] = [classOf(type), { detail: node.name }];
        if (isScalar(type))
          report(module, statement, `A ${typeName(type)} has no member ${node.name}: this raises error 424.`, cause);
        else if (owner?.name === "ErrObject" && owner.project.origin === "library")
          report(module, statement, `Err has no member ${node.name}: this raises error 438.`, cause);
        else if (!open && !(known ??= memberNames(program)).has(node.name.toLowerCase()))
          uses.push([node.name, statement, module]);
      },
      end() {
        for (const [name, statement, module] of open ? [] : uses)
          report(module, statement, `No known class has a member ${name}: this raises error 438.`, { detail: name });
      },
    };
  },
};
