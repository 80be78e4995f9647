import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../emitters/csharp/dotnet/prepare-run.js";
import { diagnosticsIn } from "../../emitters/csharp/dotnet/sdk.js";
import emitter from "../../emitters/csharp/index.js";
import { hasMember, missingMembers } from "../../emitters/csharp/missing-members.js";
import { formOf, indicesOf, isSetter, passingOf } from "../../emitters/csharp/plan/shapes.js";
import { parameterName } from "../../emitters/csharp/printer/calls.js";
import { File, Output } from "../../emitters/csharp/printer/file.js";
import { newContext } from "../../emitters/csharp/printer/statements.js";
import { parameterType, typeText } from "../../emitters/csharp/printer/types.js";
import { formsRuntimeFiles, runtimeFiles } from "../../emitters/csharp/project/runtime-files.js";
import {
  hasModule,
  membersOf,
  programWithAllLibraries,
  titleOf,
  type LibraryMember,
} from "../../scripts/support/declared-libraries.js";
import { analyse } from "../../src/analysis/analyse.js";
import type { Parameter, Procedure } from "../../src/model/declarations.js";
import { isNeverNothing } from "../../src/model/effects.js";
import type { Type } from "../../src/model/types.js";
import { writeOutput } from "../../src/output/write.js";
import { hasSdk } from "../csharp/sdk.js";
import { scratch } from "../scratch.js";

/** A result's type decides its subtype in a Variant, so one that merely converts will not do. */
function exactly(file: File, type: Type, value: string): string {
  if (type.kind === "void") return `${value};`;
  return `{ var result = ${value}; ref ${typeText(file, type)} same = ref result; }`;
}

function callsOf(file: File, procedure: Procedure, owner: string, name: string): string {
  const { survey } = file.output;
  const { parameters, returnType } = procedure;
  const argument = (each: Parameter): string =>
    `${passingOf(survey, each) === "ref" ? "ref " : ""}p${parameters.indexOf(each)}${each.paramArray ? "[0]" : ""}`;
  const form = formOf(survey, procedure);
  const reach = (value: string): string => (isNeverNothing(procedure) ? `${value}.GetType(); ` : "");
  if (form !== "method") {
    const place = form === "indexer" ? `${owner}[${indicesOf(procedure).map(argument)}]` : name;
    if (isSetter(procedure)) return `${place} = ${argument(parameters.at(-1)!)};`;
    return reach(place) + exactly(file, returnType, place);
  }
  const named = (each: Parameter): string =>
    (each.optional ? `${parameterName(newContext(file), procedure, each)}: ` : "") + argument(each);
  // A setter's optional index comes before its value, so it is always given.
  const required = parameters.filter((each) => isSetter(procedure) || (!each.optional && !each.paramArray));
  const shortest = `${name}(${required.map(argument)})`;
  return `${reach(shortest)}${shortest}; ${exactly(file, returnType, `${name}(${parameters.map(named)})`)}`;
}

/** A method that uses the member as generated code would, with the types that its declaration gives. */
function useOf(file: File, member: LibraryMember, index: number): string {
  const isGlobal = member.module.moduleKind === "standard";
  const self = isGlobal ? [] : [`${file.className(member.module)} self`];
  const name = isGlobal ? file.symbol(member) : `self.${file.output.naming.of(member)}`;
  if (member.kind === "variable")
    return `void Use${index}(${self}) { ${name} = ${name}; ${exactly(file, member.type, name)} }`;
  const list = member.parameters.map((each, position) => `${parameterType(file, each)} p${position}`);
  const body = member.kind === "event" ? `${name} += (${list}) => { };` : callsOf(file, member, "self", name);
  // An unknown type in a method's own signature would keep the compiler from reading any body.
  return `void Use${index}() { void Use(${[...self, ...(member.kind === "event" ? [] : list)]}) { ${body} } }`;
}

describe.runIf(hasSdk)("the C# runtime", () => {
  let members: LibraryMember[];
  const faults = new Map<string, string>();

  beforeAll(async () => {
    const program = await programWithAllLibraries();
    analyse(program);
    const file = new File(new Output(program), program.projects[0]);
    members = program.libraries
      .flatMap((library) => library.modules)
      .filter((module) => hasModule(emitter, module))
      .flatMap(membersOf);
    file.out.block("class Uses", () =>
      members.forEach((member, index) => file.out.line(`${useOf(file, member, index)} // ${titleOf(member)}`)),
    );
    const uses = file.finish("Uses.cs", "code");
    const [folder, files] = [scratch(), [uses, ...runtimeFiles(), ...formsRuntimeFiles()]];
    await writeOutput(folder, files);
    const lines = String(uses.content).split("\n");
    const { output } = await compile(folder, files);
    const mayBeNull = diagnosticsIn(output, folder, "warning").filter(({ message }) => message.startsWith("CS8602"));
    for (const { line, message } of [...diagnosticsIn(output, folder), ...mayBeNull])
      faults.set(lines[line - 1].split(" // ").at(-1)!.trim(), message);
  }, 300_000);

  test("has every declared member with its declared types and names, unless missing-members.ts lists it", () => {
    const lacking = new Set(members.filter((member) => !hasMember(member)).map(titleOf));
    expect([...faults].filter(([title]) => !lacking.has(title))).toEqual([]);
  });

  test("really lacks what missing-members.ts lists", () => {
    const listed = Object.entries(missingMembers).flatMap(([owner, names]) => names.map((name) => `${owner}.${name}`));
    expect(listed.filter((title) => !faults.has(title))).toEqual([]);
  });
});
