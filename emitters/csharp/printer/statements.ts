import { placeLocals, writeWithLocals, type Local } from "../../../src/emit/locals.js";
import { NameScope } from "../../../src/emit/names.js";
import type { Parameter, Procedure, Variable } from "../../../src/model/declarations.js";
import type { Expression } from "../../../src/model/expressions.js";
import type { Statement } from "../../../src/model/statements.js";
import { expressionsOf, walkBody, walkStatements } from "../../../src/model/walk.js";
import { asGotos } from "../plan/gotos.js";
import type { LocalNames } from "../plan/local-names.js";
import { usesNotNull } from "../plan/null-states.js";
import { isOnStack } from "../plan/shapes.js";
import { localDeclaration, printDeclarator } from "./assignments.js";
import {
  printBlock,
  printDispatch,
  printFor,
  printForEach,
  printIf,
  printJump,
  printLoop,
  printSwitch,
} from "./blocks.js";
import { invocation, quote } from "./code.js";
import type { Body, BodyContext, Context } from "./context.js";
import { printExpression } from "./expressions.js";
import type { File } from "./file.js";
import { hoistConditions, printGuard, printSubroutine, printTry } from "./guards.js";
import { printSimple } from "./simple-statements.js";
import { exactly, fit, withoutEnumeration } from "./types.js";

export function newContext(file: File, body?: Body): Context {
  const context: Context = {
    file,
    output: file.output,
    body,
    print: (expression) => printExpression(context, expression),
    fitted: (expression, type = expression.type) => {
      const code = context.print(expression);
      return (type.kind === "single" && code.unconverted) || fit(file, code, type);
    },
    exact: (expression) => exactly(file, context.print(expression), withoutEnumeration(expression.type)),
  };
  return context;
}

function handedOf({ output }: File, { body, parameters }: Procedure): Parameter[] {
  const onStack = parameters.filter((parameter) => isOnStack(output.survey, parameter));
  if (onStack.length === 0) return [];
  const mentioned = new Set<Variable>();
  walkStatements(body, (statement) => {
    if (statement.kind === "subroutine")
      walkBody(statement.body, (node) => node.kind === "variable" && mentioned.add(node.variable));
  });
  return onStack.filter((parameter) => mentioned.has(parameter));
}

export function newBodyContext(file: File, procedure: Procedure, locals: LocalNames): BodyContext {
  // Most procedures never ask.
  let notNull: Set<Expression> | undefined;
  const body: Body = {
    procedure,
    locals,
    placement: placeLocals(procedure),
    neverNull: new Set(),
    isNotNull: (use) => (notNull ??= usesNotNull(procedure)).has(use),
    enclosing: [],
    labels: { break: new Map(), continue: new Map() },
    labelNames: new NameScope(),
    handed: handedOf(file, procedure),
    hoisted: new Map(),
    replaced: new Map(),
    catchDepth: 0,
  };
  const outside = newContext(file);
  const unneeded = new Set<Local>();
  walkStatements(procedure.body, (each) => each.kind === "dispatch" && asGotos(each) && unneeded.add(each.position));
  const context: BodyContext = {
    ...newContext(file, body),
    body,
    statements: (list) =>
      writeWithLocals(
        file.out,
        body.placement,
        list,
        (local) => {
          const declaration = !unneeded.has(local) && localDeclaration(context, outside, local);
          if (declaration) file.out.code(declaration);
        },
        (statement) => printStatement(context, statement),
      ),
  };
  return context;
}

export function notConverted(file: File, where: string, what: string): string {
  return invocation(`throw new ${file.runtimeType("NotConvertedException")}`, quote(where), quote(what));
}

function printStatement(context: BodyContext, statement: Exclude<Statement, { kind: "declare" }>): void {
  const { file, body } = context;
  const { out } = file;
  const replacement = body.replaced.get(statement);
  if (replacement !== undefined) return replacement ? out.code(replacement) : undefined;
  if (statement.kind !== "for") for (const each of expressionsOf(statement)) hoistConditions(context, each);
  switch (statement.kind) {
    case "comment":
    case "blank":
      return out.filler(statement);
    case "unconverted": {
      const where = `${body.procedure.module.file!.path}:${statement.line}`;
      if (statement.text) out.remark(statement.text);
      return out.code(`${invocation(file.runtime("NotConverted"), quote(where), quote(statement.reason))};`);
    }
    case "if":
      return printIf(context, statement);
    case "switch":
      return printSwitch(context, statement);
    case "for":
      return printFor(context, statement);
    case "forEach":
      return printForEach(context, statement);
    case "loop":
      return printLoop(context, statement);
    case "block":
      return printBlock(context, statement);
    case "try":
      return printTry(context, () => context.statements(statement.body), statement.handler);
    case "dispatch":
      return printDispatch(context, statement);
    case "break":
    case "continue":
    case "return":
    case "leaveSubroutine":
      return out.code(`${printJump(context, statement)};`);
    case "guard":
      return printGuard(context, statement);
    case "subroutine":
      return printSubroutine(context, statement);
    case "jump":
      throw new Error("an unstructured jump was left in the model");
    default:
      if (statement.kind === "assign" && body.placement.declaring.has(statement))
        return out.code(`${printDeclarator(context, statement).join(" ")};`);
      for (const text of printSimple(context, statement)!) out.code(`${text};`);
  }
}
