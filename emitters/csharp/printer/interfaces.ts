import type { Implementation, Module, Procedure, Variable } from "../../../src/model/declarations.js";
import { LocalNames } from "../plan/local-names.js";
import { accessorsBeside, formOf, indicesOf, isSetter, valueTypeOf } from "../plan/shapes.js";
import { invocation } from "./code.js";
import type { File } from "./file.js";
import { listed } from "./layout.js";
import { printProcedure } from "./methods.js";
import {
  arrow,
  attribute,
  isBoundLate,
  nameAttribute,
  printBody,
  printParameters,
  printStatementsOf,
} from "./procedures.js";
import { newBodyContext, notConverted } from "./statements.js";
import { typeText } from "./types.js";

/** What a class's interface holds, with each property once. */
export function interfaceMembers({ output }: File, module: Module): (Procedure | Variable)[] {
  return module.members.filter((member): member is Procedure | Variable => {
    if (member.kind === "variable") return member.visibility === "public" && member.storage !== "control";
    if (member.kind !== "procedure" || member.foreign) return false;
    const accessors = accessorsBeside(output.survey, member).filter((each) => each.visibility === "public");
    return accessors.toSorted((a, b) => a.line - b.line)[0] === member;
  });
}

export function printInterfaceMember(file: File, member: Procedure | Variable): void {
  const { out, output } = file;
  if (member.kind === "procedure")
    return printProcedure(file, member, { isInterface: true, body: (head) => out.code(`${head};`) });
  const name = output.naming.of(member);
  const attributes = isBoundLate(file, member) ? nameAttribute(file, member.name, name) : [];
  if (member.module.defaultMember === member) attributes.push(attribute(file, "VbDefault"));
  out.code([...attributes, `${typeText(file, member.type)} ${name} { get; set; }`].join(" "));
}

/** Explicit members that call the user's `Interface_Member` procedures. */
export function printImplementation(file: File, module: Module, implementation: Implementation): void {
  const { out, output } = file;
  const { survey, naming } = output;
  const owner = file.classType(implementation.interface);
  const forwardersFor = (declared: Procedure | Variable): Procedure[] =>
    implementation.members.filter((each) => each.declared === declared).map((each) => each.forwarder);
  const printForwarding = (head: string, declared: Procedure | Variable, forwarder: Procedure | undefined): void => {
    const lack = `${module.name} does not implement ${implementation.interface.name}.${declared.name}.`;
    if (!forwarder) return out.code(arrow(head, notConverted(file, module.file!.path, lack)));
    printBody(file, head, forwarder, true, localsFor(file, declared, forwarder));
  };
  for (const member of interfaceMembers(file, implementation.interface)) {
    const name = `${owner}.${naming.of(member)}`;
    const forwarders = forwardersFor(member);
    out.origin = 0;
    out.blank();
    if (member.kind === "variable") {
      const setters = forwarders.filter(isSetter);
      out.block(`${typeText(file, member.type)} ${name}`, () => {
        printForwarding(
          "get",
          member,
          forwarders.find((each) => !isSetter(each)),
        );
        if (setters.length < 2) printForwarding("set", member, setters[0]);
        else out.block("set", () => printVariantSetter(file, member, setters));
      });
    } else if (formOf(survey, member) === "method") {
      const [signed = member] = forwarders;
      const parameters = printParameters(
        file,
        { ...signed, visibility: "private" },
        localsFor(file, member, signed),
        true,
      );
      printForwarding(invocation(`${typeText(file, member.returnType)} ${name}`, ...parameters), member, forwarders[0]);
    } else {
      const [signed = member] = forwarders;
      const indices = printParameters(file, signed, localsFor(file, member, signed), true, indicesOf(signed));
      const head = `${typeText(file, valueTypeOf(member))} ${indices.length > 0 ? listed(indices, `${owner}.this[`, "]") : name}`;
      out.block(head, () => {
        for (const accessor of accessorsBeside(survey, member).filter((each) => each.visibility === "public"))
          printForwarding(isSetter(accessor) ? "set" : "get", accessor, forwardersFor(accessor)[0]);
      });
    }
  }
}

function localsFor({ output }: File, declared: Procedure | Variable, forwarder: Procedure): LocalNames {
  return declared.kind === "procedure"
    ? new LocalNames(output, forwarder, declared)
    : new LocalNames(output, forwarder, undefined, true);
}

/** A public Variant is one property, but is implemented by both a Let and a Set. */
function printVariantSetter(file: File, declared: Variable, setters: readonly Procedure[]): void {
  const test = `if (${setters[0].role === "let" ? "!" : ""}${file.runtime("IsObject")}(value))`;
  setters.forEach((setter, index) => {
    const context = newBodyContext(file, setter, localsFor(file, declared, setter));
    file.out.block(index === 0 ? test : "else", () => printStatementsOf(context));
  });
}
