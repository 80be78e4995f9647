import type { OutputFile } from "../../../src/emit/emitter.js";
import { sectionsOf, type Commented, type Declaration } from "../../../src/emit/members.js";
import { Writer } from "../../../src/emit/writer.js";
import type { Module, Procedure, Variable } from "../../../src/model/declarations.js";
import { forwardersOf, membersOfKind } from "../../../src/model/members.js";
import { wiringOf } from "../forms/controls.js";
import {
  classHead,
  methodHead,
  printConstructor,
  printDefaultInstance,
  printEvent,
  printField,
  printIterator,
} from "./classes.js";
import { writeDocumentation, writeFiller, writeText } from "./comments.js";
import { LocalNames } from "./context.js";
import { printEnumeration, printModuleConstant, printRecord } from "./declarations.js";
import { File, type Output } from "./file.js";
import { forwarderNames, printView } from "./forwarders.js";
import { isFileLevel } from "./naming.js";
import { newContext, printProcedure } from "./procedures.js";
import { printClassTable } from "./tables.js";
import { typeText } from "./types.js";
import { printInitialiser } from "./variables.js";

type Locals = ReadonlyMap<Procedure, LocalNames>;

/** One VB module becomes one file. A class's constants and types stand above the class. */
export function printModule(output: Output, module: Module): OutputFile {
  const procedures = [...membersOfKind(module, "procedure").filter((each) => !each.foreign), ...forwardersOf(module)];
  const locals: Locals = new Map(procedures.map((procedure) => [procedure, new LocalNames(output, procedure)]));
  const declared = new Set([...output.naming.fileScope(module).taken, ...forwarderNames]);
  for (const names of locals.values()) for (const name of names.all) declared.add(name);
  const file = new File(output, output.pathOf(module), declared, [module]);
  const { header, items, footer } = sectionsOf(module);
  const isClass = module.moduleKind !== "standard";
  for (const item of items) if (!isClass || isFileLevel(item.item)) printMember(file, item, locals);
  if (isClass)
    printClass(
      file,
      module,
      items.filter(({ item }) => !isFileLevel(item)),
      locals,
    );
  for (const filler of footer) writeFiller(file.out, filler);
  printSetters(file, module);
  if (isClass && output.program.lateBinding.reached.has(module)) printClassTable(file, module);
  const top = new Writer();
  for (const filler of header) writeFiller(top, filler);
  return file.finish("code", top, module.file!.path);
}

function printSetters(file: File, module: Module): void {
  const { out, output } = file;
  const variables = membersOfKind(module, "variable").filter((variable) => output.storage.hasSetter(variable));
  if (variables.length === 0) return;
  out.origin = 0;
  out.blank();
  writeText(out, "An import cannot be assigned, so other modules call these.");
  for (const variable of variables) {
    const name = output.naming.of(variable);
    const given = name === "value" ? "given" : "value";
    out.blank();
    out.open(`export function ${output.naming.setterOf(variable)}(${given}: ${typeText(file, variable.type)}): void {`);
    out.line(`${name} = ${given};`);
    out.close("}");
  }
}

function printClass(file: File, module: Module, items: readonly Commented<Declaration>[], locals: Locals): void {
  const { out } = file;
  out.origin = 0;
  out.blank();
  out.open(classHead(file, module));
  if (module.defaultInstance) printDefaultInstance(file, module);
  let isWired = module.initialize !== undefined;
  const wire = (): void => {
    if (isWired) return;
    isWired = true;
    const wiring = wiringOf(file, module);
    if (wiring.length === 0 && !module.counted) return;
    out.origin = 0;
    out.blank();
    printConstructor(file, wiring);
  };
  for (const item of items) {
    if (item.item.kind === "procedure") wire();
    printMember(file, item, locals);
  }
  wire();
  for (const implementation of module.implementations) printView(file, module, implementation);
  if (module.enumerator?.parameters.length === 0) printIterator(file, module.enumerator);
  out.origin = 0;
  out.close("}");
}

function printMember(
  file: File,
  { item, above, documentation, trailing }: Commented<Declaration>,
  locals: Locals,
): void {
  const { out } = file;
  const isBlock =
    (item.kind === "procedure" && !item.foreign) || item.kind === "recordType" || item.kind === "enumeration";
  if (isBlock) out.blank();
  for (const filler of above) writeFiller(out, filler);
  const statics = item.kind === "procedure" ? item.locals.filter((local) => local.storage === "static") : [];
  for (const variable of statics) printVariable(file, variable);
  if (statics.length > 0) out.blank();
  if (isBlock) writeDocumentation(out, documentation);
  else for (const comment of documentation) writeFiller(out, comment);
  out.origin = item.line;
  printDeclaration(file, item, locals);
  if (trailing) writeFiller(out, trailing);
  if (isBlock) out.blank();
}

function printDeclaration(file: File, item: Declaration, locals: Locals): void {
  switch (item.kind) {
    case "variable":
      return printVariable(file, item);
    case "constant":
      return printModuleConstant(file, item);
    case "enumeration":
      return printEnumeration(file, item);
    case "recordType":
      return printRecord(file, item);
    case "event":
      return printEvent(file, item);
    case "procedure": {
      const { module, foreign, visibility } = item;
      if (foreign) {
        const place = foreign.called ? `: see ${file.output.stubPath(foreign.library)}` : "";
        return writeText(file.out, `Declare ${item.name} Lib "${foreign.library}"${place}`);
      }
      const context = newContext(file, { procedure: item, locals: locals.get(item) });
      if (item === module.initialize) return printConstructor(file, wiringOf(file, module), context);
      if (module.moduleKind !== "standard") return printProcedure(context, methodHead(file, item));
      const { entry } = file.output.program;
      const isExported = visibility !== "private" || (entry?.kind === "procedure" && entry.procedure === item);
      return printProcedure(context, `${isExported ? "export " : ""}function ${file.output.naming.of(item)}`);
    }
  }
}

function printVariable(file: File, variable: Variable): void {
  file.out.origin = variable.line;
  if (variable.module.moduleKind !== "standard") return printField(file, variable);
  const { text, isConstant } = printInitialiser(newContext(file, { loading: true }), variable);
  file.out.line(
    `${variable.visibility === "private" ? "" : "export "}${isConstant ? "const" : "let"} ${file.output.naming.of(variable)}${text};`,
  );
}
