import { beforeAll, expect, test } from "vitest";
import emitter from "../../emitters/typescript/index.js";
import { hasMember, missingMembers } from "../../emitters/typescript/missing-members.js";
import { File, Output } from "../../emitters/typescript/printer/file.js";
import { isAccessor } from "../../emitters/typescript/printer/naming.js";
import { parameterType, typeText } from "../../emitters/typescript/printer/types.js";
import { fileDefining } from "../../emitters/typescript/project/runtime-files.js";
import { runtimeOf } from "../../emitters/typescript/project/runtime-index.js";
import {
  hasModule,
  membersOf,
  programWithAllLibraries,
  titleOf,
  type LibraryMember,
} from "../../scripts/support/declared-libraries.js";
import { analyse } from "../../src/analysis/analyse.js";
import { camelCase, constantCase } from "../../src/emit/names.js";
import type { Module, Parameter } from "../../src/model/declarations.js";
import { isNeverNothing, isSingleton } from "../../src/model/effects.js";
import { typeErrors } from "../cases/type-check.js";

function instanceType(file: File, module: Module): string {
  return file.className(module) + (module.name === "ControlArray" ? `<${file.runtime("Control")}>` : "");
}

function signature(file: File, parameters: readonly Parameter[]): string[] {
  return parameters.map((each, index) => {
    const type = parameterType(file, each);
    return each.paramArray ? `p${index}: ${type}[]` : `p${index}: ${type}${each.optional ? " | undefined" : ""}`;
  });
}

/** A function that uses the member as generated code would, with the types that its declaration gives. */
function useOf(file: File, member: LibraryMember): string {
  const isGlobal = member.module.moduleKind === "standard";
  const self = isGlobal ? [] : [`self: ${instanceType(file, member.module)}`];
  const name = isGlobal ? file.symbol(member) : `self.${file.output.naming.of(member)}`;
  if (member.kind === "variable") {
    const type = typeText(file, member.type);
    return `(${[...self, `value: ${type}`].join(", ")}): ${type} => { ${name} = value; return ${name}; }`;
  }
  const { parameters } = member;
  const list = signature(file, parameters);
  if (member.kind === "event") return `(${self}) => ${name}.add((${list.join(", ")}) => {})`;
  const result = typeText(file, member.returnType);
  const head = `(${[...self, ...list].join(", ")}): ${isNeverNothing(member) ? `NonNullable<${result}>` : result} =>`;
  if (isSingleton(member) || isAccessor(member)) return `${head} ${member.role === "get" ? name : `{ ${name} = p0; }`}`;
  const spread = (each: Parameter, index: number): string =>
    `${each.paramArray && index === parameters.length - 1 ? "..." : ""}p${index}`;
  const shortest = parameters.slice(0, parameters.findLastIndex((each) => !each.optional) + 1);
  const [short, full] = [shortest, parameters].map((given) => `${name}(${given.map(spread).join(", ")})`);
  return `${head} { ${short}; ${member.returnType.kind === "void" ? "" : "return "}${full}; }`;
}

let members: LibraryMember[];
let constants: string[];
let classFaults: string[];
const faults = new Map<string, string>();

beforeAll(async () => {
  const program = await programWithAllLibraries();
  analyse(program);
  const output = new Output(program);
  const file = new File(output, "src/uses.ts", new Set(["self", "value"]));
  const isExported = (name: string): boolean => fileDefining(name) !== undefined;
  const modules = program.libraries.flatMap((library) => library.modules).filter((each) => hasModule(emitter, each));
  members = modules.flatMap(membersOf);
  constants = modules
    .flatMap((module) => module.members.flatMap((each) => (each.kind === "enumeration" ? each.members : each)))
    .flatMap((each) => (each.kind === "constant" ? constantCase(each.name, camelCase) : []));
  for (const member of members) {
    const exported = output.naming.of(member.module.moduleKind === "standard" ? member : member.module);
    if (isExported(exported)) file.out.line(`void (${useOf(file, member)}); // ${titleOf(member)}`);
    else faults.set(titleOf(member), `the runtime exports no ${exported}`);
  }
  for (const module of modules.filter(({ base }) => base))
    file.out.line(`void ((self: ${instanceType(file, module)}): ${instanceType(file, module.base!)} => self);`);

  const settings = (await emitter.emit(program, {})).filter(({ path }) => path === "tsconfig.json");
  const files = [file.finish("code"), ...runtimeOf(output), ...settings];
  classFaults = typeErrors(new Map([["libraries", files]])).filter((error) => {
    const [, message, title] = /: (TS\d+: .*?) \| .* \/\/ (\S+)$/.exec(error) ?? [];
    if (title) faults.set(title, message);
    return !title;
  });
});

test("the runtime has every declared member with its declared types, unless missing-members.ts lists it", () => {
  const broken = members.filter((member) => hasMember(member) && faults.has(titleOf(member)));
  expect([...new Set(broken.map((member) => `${titleOf(member)}: ${faults.get(titleOf(member))}`))]).toEqual([]);
});

test("the runtime has every class that the declarations name, and each fits its base", () => {
  expect(classFaults).toEqual([]);
});

test("what missing-members.ts lists is declared, and really is missing", () => {
  const listed = Object.entries(missingMembers).flatMap(([owner, names]) => names.map((name) => `${owner}.${name}`));
  expect(listed.filter((title) => !faults.has(title))).toEqual([]);
});

test("no constant of a library has the name of something that the runtime exports", () => {
  expect(constants).toContain("temporaryFolder");
  expect(constants.filter(fileDefining)).toEqual([]);
});
