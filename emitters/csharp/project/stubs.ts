import type { OutputFile } from "../../../src/emit/emitter.js";
import type { Module, Parameter, Procedure, Variable } from "../../../src/model/declarations.js";
import { isNeverNothing } from "../../../src/model/effects.js";
import { types, type Type } from "../../../src/model/types.js";
import { derivesFrom } from "../forms/designs.js";
import type { LocalNames } from "../plan/local-names.js";
import { isNested } from "../plan/naming.js";
import { accessorsBeside, isOnStack, passingOf } from "../plan/shapes.js";
import { CodeWriter } from "../printer/code-writer.js";
import { call, invocation, primary, quote } from "../printer/code.js";
import { convertCode } from "../printer/conversions.js";
import { printRecord } from "../printer/declarations.js";
import { printEvent } from "../printer/events.js";
import { printDefaultInstance, printField } from "../printer/fields.js";
import { File, type Output } from "../printer/file.js";
import { printProcedure } from "../printer/methods.js";
import { classHead } from "../printer/modules.js";
import { arrow, attribute } from "../printer/procedures.js";
import { notConverted } from "../printer/statements.js";
import { typeText } from "../printer/types.js";

function printComAccess(
  file: File,
  access: string,
  name: string | undefined,
  list: readonly string[],
  type: Type,
): string {
  const method = name !== undefined ? access : access === "Get" ? "Index" : `${access}Index`;
  const leading = name === undefined ? ["this"] : ["this", quote(name)];
  const code = call(types.variant, `${file.runtimeType("Late")}.${method}`, ...leading, ...list);
  return (type.kind === "void" ? code : convertCode(file, code, types.variant, type)).text;
}

function boxed(file: File, text: string, type: Type): string {
  return convertCode(file, primary(text, type), type, types.variant).text;
}

function printComArgument(file: File, locals: LocalNames, parameter: Parameter, storesBack: string[]): string {
  const name = locals.ofParameter(parameter);
  if (isOnStack(file.output.survey, parameter)) {
    const variable = passingOf(file.output.survey, parameter) === "loose" ? `${name}.Value` : name;
    const copy = locals.claim(`${name}Copy`);
    storesBack.push(`${variable} = ${copy}.Content;`);
    return invocation(file.runtime("Lend"), variable, `out var ${copy}`);
  }
  const isNullable = name !== locals.of(parameter) && !parameter.paramArray;
  const value = isNullable ? `${name} ?? ${file.runtimeType("Variant")}.Missing` : boxed(file, name, parameter.type);
  return parameter.named ? invocation(file.runtime("Named"), quote(parameter.name), value) : value;
}

/** The late-bound call of the COM object that a member stands for. */
function printComMember(file: File, head: string, procedure: Procedure): void {
  const { out, output } = file;
  const { module, parameters, returnType, name, property, role } = procedure;
  const locals = output.localsOf(procedure);
  const storesBack: string[] = [];
  const list = parameters.map((parameter) => printComArgument(file, locals, parameter, storesBack));
  const isNameless = module.defaultMember === property && !module.file;
  const access = role === "set" ? "Set" : role === "let" ? "Let" : "Get";
  const text =
    printComAccess(file, access, isNameless ? undefined : name, list, returnType) +
    (isNeverNothing(procedure) ? "!" : "");
  if (storesBack.length === 0) return out.code(arrow(head, text));
  const result = locals.claim("result");
  const lines =
    returnType.kind === "void"
      ? [`${text};`, ...storesBack]
      : [`var ${result} = ${text};`, ...storesBack, `return ${result};`];
  out.block(head, () => lines.forEach((line) => out.code(line)));
}

function printComVariable(file: File, variable: Variable): void {
  const { out, output } = file;
  const { name, type } = variable;
  const access = type.kind === "object" ? "Set" : "Let";
  out.blank();
  out.block(`public ${typeText(file, type)} ${output.naming.of(variable)}`, () => {
    out.code(arrow("get", printComAccess(file, "Get", name, [], type)));
    out.code(arrow("set", printComAccess(file, access, name, [boxed(file, "value", type)], types.void)));
  });
  out.blank();
}

function printMembers(file: File, module: Module, path: string): void {
  const { out, output } = file;
  const body = (head: string, procedure: Procedure): void => {
    const what = `${module.moduleKind === "standard" ? "" : `${module.name}.`}${procedure.name} has not been filled in.`;
    if (module.progId) printComMember(file, head, procedure);
    else out.code(arrow(head, notConverted(file, path, what)));
  };
  if (module.defaultInstance) printDefaultInstance(file, module);
  if (module.progId) out.code(`public ${output.naming.of(module)}() : base(${quote(module.progId)}) { }`);
  out.blank();
  for (const member of module.members) {
    if (member.kind === "event") printEvent(file, member);
    if (member.kind === "variable") (module.progId ? printComVariable : printField)(file, member);
    if (member.kind === "recordType" && isNested(member)) printRecord(file, member);
    if (member.kind !== "procedure" || accessorsBeside(output.survey, member)[0] !== member) continue;
    out.blank();
    // What the Print statement calls is declared without its list of items.
    if (member.name === "Print" && member.parameters.length === 0 && !module.progId && module.file) {
      for (const name of ["Print", "Write"])
        body(`public void ${name}(params ${file.runtimeType("PrintItem")}[] items)`, member);
    } else {
      printProcedure(file, member, { body });
    }
    out.blank();
  }
}

function printStub(output: Output, module: Module): OutputFile {
  const file = new File(output, module.project);
  const { out } = file;
  const path = output.pathOf(module);
  const header = new CodeWriter();
  header.remark(
    module.progId
      ? `Calls ${module.progId} through COM, which needs Windows. Converting again keeps your changes to this file.`
      : `Stands in for ${module.project.name}.${module.name}. Fill it in: converting again keeps your changes to this file.`,
  );
  for (const member of module.members) {
    if (member.kind === "recordType" && !isNested(member)) printRecord(file, member);
    out.blank();
  }
  if (derivesFrom(module, "VBControlExtender"))
    out.line(
      "#pragma warning disable CS0108 // These members replace those of the box that stands in for the control.",
    );
  if (module.moduleKind !== "standard" && !module.progId) out.code(attribute(file, "VbStub"));
  out.block(classHead(file, module, module.progId ? "ComObject" : undefined), () =>
    file.within(module, file.hidden, () => printMembers(file, module, path)),
  );
  return file.finish(path, "stub", header);
}

/** Call it after the program's own files: it takes only what those, and the stubs themselves, have named. */
export function printStubs(output: Output): OutputFile[] {
  const files: OutputFile[] = [];
  for (const module of output.stubbed) files.push(printStub(output, module));
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
