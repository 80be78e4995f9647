import { newVariable } from "../model/build.js";
import type { Procedure } from "../model/declarations.js";
import { types, type Type } from "../model/types.js";
import type { ProcedureSyntax, StatementSyntax } from "../syntax/nodes.js";
import { dereference } from "./calls.js";
import { bind, lowerValue } from "./expressions.js";
import { Gap } from "./gap.js";
import { unconvertedStatement } from "./isolate.js";
import { labelKey } from "./jumps.js";
import { findNumericVariants } from "./numeric-variants.js";
import { key, type BodyScope, type ModuleScope } from "./scopes.js";
import { declarableVariants, guessSingleTyped } from "./single-typed.js";
import { lowerStatements } from "./statements.js";

export function newBodyScope(module: ModuleScope, procedure?: Procedure): BodyScope {
  const scope: BodyScope = {
    module,
    procedure,
    locals: new Map(),
    assigned: new Set(),
    labels: new Map(),
    withSubjects: [],
    loops: [],
    singleTyped: undefined,
    numeric: undefined,
    refuted: new Set(),
    allStatic: false,
    handlesErrors: false,
    blocked: undefined,
    bind: (syntax, nameUse) => bind(scope, syntax, nameUse),
    value: (syntax) => lowerValue(scope, syntax),
    dereference: (value, span) => dereference(scope, value, span),
    statements: (list) => lowerStatements(scope, list),
  };
  return scope;
}

/** Each round may show the type of Variants that are computed from those of the round before. */
const mostRounds = 4;

export function lowerBody(module: ModuleScope, procedure: Procedure, declared: ProcedureSyntax): void {
  const syntax = withBody(module, declared);
  const assumed = new Map<string, Type>();
  const numeric = new Set<string>();
  const refuted = new Set<string>();
  const lower = (): ReadonlySet<string> => lowerAssuming(assumed, numeric, module, procedure, syntax);
  lower();
  for (let round = 0; round < mostRounds; round++) {
    const declarable = declarableVariants(procedure);
    if (declarable.scalars.size + declarable.lists.size === 0) return;
    let guesses = [...guessSingleTyped(procedure, declarable)].filter(([name]) => !refuted.has(name));
    if (guesses.length === 0 && numeric.size === 0) {
      guesses = [...findNumericVariants(procedure, declarable.scalars)];
      for (const [name] of guesses) numeric.add(name);
    }
    if (guesses.length === 0) return;
    for (const [name, type] of guesses) assumed.set(name, type);
    for (let wrong = lower(); wrong.size > 0; wrong = lower()) {
      for (const name of wrong) {
        if (numeric.has(name)) assumed.set(name, types.double);
        else assumed.delete(name);
        refuted.add(name);
      }
    }
  }
}

function withBody({ loaded, project }: ModuleScope, declared: ProcedureSyntax): ProcedureSyntax {
  const body = declared.readBody?.((offset, message) => {
    const diagnostic = { code: "syntax-error", message, ...loaded.file.locate(offset) };
    project.program.diagnostics.set(`${diagnostic.file}@${offset}:${message}`, diagnostic);
  });
  return body ? { ...declared, body } : declared;
}

/** Gives the names of the Variants that turn out to hold another type than was assumed. */
function lowerAssuming(
  assumed: ReadonlyMap<string, Type>,
  numeric: ReadonlySet<string>,
  module: ModuleScope,
  procedure: Procedure,
  syntax: ProcedureSyntax,
): ReadonlySet<string> {
  const scope = newBodyScope(module, procedure);
  scope.singleTyped = assumed;
  scope.numeric = numeric;
  procedure.locals.length = procedure.tally.causes.length = procedure.tally.statements = procedure.tally.converted = 0;
  scope.allStatic = syntax.isStatic;
  if (procedure.returnType.kind !== "void") {
    procedure.result = newVariable(procedure.name, procedure.returnType, "result", module.module, procedure);
    procedure.result.procedure = procedure;
    procedure.locals.push(procedure.result);
    scope.locals.set(key(procedure.name), procedure.result);
  }
  for (const parameter of procedure.parameters) scope.locals.set(key(parameter.name), parameter);
  survey(scope, syntax.body);
  procedure.body = scope.statements(syntax.body);
  if (syntax.brokenHeader) {
    const header = { start: syntax.start, end: syntax.body[0]?.start ?? syntax.end };
    procedure.body.unshift(unconvertedStatement(scope, new Gap("syntax-error", "This has a syntax error."), header));
    procedure.tally.statements++;
  }
  return scope.refuted;
}

/** Finds what a statement must know about those after it. */
function survey(scope: BodyScope, list: readonly StatementSyntax[]): void {
  for (const syntax of list) {
    switch (syntax.kind) {
      case "Label":
        scope.labels.set(labelKey(syntax.name), { name: syntax.name });
        break;
      case "OnError":
        scope.handlesErrors = true;
        break;
      case "Assignment":
        if (syntax.target.kind === "Name") scope.assigned.add(key(syntax.target.text));
        break;
      case "If":
        for (const branch of syntax.branches) survey(scope, branch.body);
        break;
      case "Select":
        for (const body of [syntax.leading, ...syntax.cases.map((each) => each.body)]) survey(scope, body);
        break;
      case "ForEach":
        if (syntax.element.kind === "Name") scope.assigned.add(key(syntax.element.text));
        survey(scope, syntax.body);
        break;
      case "For":
      case "Loop":
      case "With":
        survey(scope, syntax.body);
        break;
      default:
    }
  }
}
