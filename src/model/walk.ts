import type { Procedure, Variable } from "./declarations.js";
import type { Expression, Invocation } from "./expressions.js";
import type { Statement } from "./statements.js";

type Visit<Node> = (node: Node) => void;

// Walks take much of a conversion's time, so they allocate nothing: a step is given its argument instead of a closure.
type Step<Node, Argument> = (node: Node, argument: Argument) => boolean;

function someOf<Node, Argument>(list: readonly Node[], step: Step<Node, Argument>, argument: Argument): boolean {
  for (let index = 0; index < list.length; index++) if (step(list[index], argument)) return true;
  return false;
}

function someArgument<Argument>(
  list: readonly { readonly value: Expression | undefined }[],
  step: Step<Expression, Argument>,
  argument: Argument,
): boolean {
  for (let index = 0; index < list.length; index++) {
    const { value } = list[index];
    if (value && step(value, argument)) return true;
  }
  return false;
}

/** Takes a step on each direct operand, in the order of evaluation, until one gives true. */
function someOperand<Argument>(node: Expression, step: Step<Expression, Argument>, argument: Argument): boolean {
  switch (node.kind) {
    case "variable":
      return node.object !== undefined && step(node.object, argument);
    case "literal":
    case "me":
    case "constant":
    case "special":
    case "new":
    case "addressOf":
    case "unconverted":
      return false;
    case "call":
    case "late":
      return (node.object !== undefined && step(node.object, argument)) || someArgument(node.arguments, step, argument);
    case "convert":
    case "copy":
    case "unary":
    case "typeTest":
    case "guarded":
      return step(node.operand, argument);
    case "arithmetic":
    case "compare":
    case "logical":
    case "identity":
      return step(node.left, argument) || step(node.right, argument);
    case "field":
      return step(node.record, argument);
    case "element":
      return step(node.array, argument) || someOf(node.indices, step, argument);
    case "concatenate":
      return someOf(node.parts, step, argument);
    case "callByName":
      return (
        someOf([node.object, node.name, node.callType], step, argument) || someArgument(node.arguments, step, argument)
      );
    case "like":
      return step(node.text, argument) || step(node.pattern, argument);
    case "conditional":
      return step(node.condition, argument) || step(node.whenTrue, argument) || step(node.whenFalse, argument);
    case "arrayLiteral":
      return someOf(node.items, step, argument);
    case "arrayBound":
      return step(node.array, argument) || (node.dimension !== undefined && step(node.dimension, argument));
    case "intrinsic":
      return someOf(node.arguments, step, argument);
  }
}

function visitOnly<Node>(node: Node, visit: Visit<Node>): boolean {
  visit(node);
  return false;
}

function visitWithin(node: Expression, visit: Visit<Expression>): boolean {
  visit(node);
  return someOperand(node, visitWithin, visit);
}

/** Takes a step on each of the statement's own expressions, with no list made for the common kinds. */
function someRoot<Argument>(statement: Statement, step: Step<Expression, Argument>, argument: Argument): boolean {
  switch (statement.kind) {
    case "comment":
    case "blank":
    case "declare":
      return false;
    case "assign":
      return step(statement.target, argument) || step(statement.value, argument);
    case "evaluate":
      return step(statement.expression, argument);
    case "if":
    case "for":
      return step(statement.condition, argument);
    case "return":
      return statement.value !== undefined && step(statement.value, argument);
    default:
      return someOf(expressionsOf(statement), step, argument);
  }
}

/** Visits the statement's own expressions and all within them. */
export function walkOwnExpressions(statement: Statement, visit: Visit<Expression>): void {
  someRoot(statement, visitWithin, visit);
}

export function someOwnExpression(statement: Statement, test: (node: Expression) => boolean): boolean {
  return someRoot(statement, someExpression, test);
}

/** Visits the direct operands, in the order of evaluation. */
export function forEachOperand(expression: Expression, visit: Visit<Expression>): void {
  someOperand(expression, visitOnly, visit);
}

/** Visits an expression and all within it, outermost first. */
export function walkExpression(expression: Expression, visit: Visit<Expression>): void {
  visitWithin(expression, visit);
}

export function someExpression(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || someOperand(expression, someExpression, test);
}

const none: readonly never[] = [];

/** The statement's own expressions, without those of the statements within it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "assign":
      return [statement.target, statement.value];
    case "evaluate":
      return [statement.expression];
    case "redim":
      return [statement.target, ...statement.bounds.flatMap((bound) => [bound.lower, bound.upper])];
    case "erase":
      return [statement.target];
    case "raiseEvent":
      return statement.arguments.map((argument) => argument.value);
    case "print":
      return [statement.target, ...statement.items];
    case "if":
    case "for":
    case "loop":
      return statement.condition ? [statement.condition] : none;
    case "switch":
      return [statement.subject, ...statement.cases.flatMap((each) => each.values)];
    case "forEach":
      return [statement.group];
    case "return":
      return statement.value ? [statement.value] : none;
    default:
      return none;
  }
}

/** The lists of statements directly within a statement. */
export function bodiesOf(statement: Statement): readonly (readonly Statement[])[] {
  switch (statement.kind) {
    case "if":
      return [statement.then, statement.otherwise];
    case "switch":
      return statement.cases.map((each) => each.body);
    case "for":
      return [statement.start, statement.body, [statement.advance]];
    case "forEach":
      return [statement.body, statement.exhausted];
    case "loop":
    case "block":
    case "subroutine":
      return [statement.body];
    case "try":
      return [statement.body, statement.handler];
    case "guard":
      return [statement.body, statement.onLeave];
    case "dispatch":
      return [...statement.steps.map((step) => step.body), statement.handler ?? none];
    default:
      return none;
  }
}

/** Replaces each list directly within a statement, except a `for`'s start and advance. */
export function replaceBodies(statement: Statement, replace: (body: Statement[]) => Statement[]): void {
  switch (statement.kind) {
    case "if":
      statement.then = replace(statement.then);
      statement.otherwise = replace(statement.otherwise);
      return;
    case "switch":
      for (const each of statement.cases) each.body = replace(each.body);
      return;
    case "forEach":
      statement.body = replace(statement.body);
      statement.exhausted = replace(statement.exhausted);
      return;
    case "for":
    case "loop":
    case "block":
    case "subroutine":
      statement.body = replace(statement.body);
      return;
    case "try":
      statement.body = replace(statement.body);
      statement.handler = replace(statement.handler);
      return;
    case "guard":
      statement.body = replace(statement.body);
      statement.onLeave = replace(statement.onLeave);
      return;
    case "dispatch":
      for (const step of statement.steps) step.body = replace(step.body);
      statement.handler &&= replace(statement.handler);
      return;
    default:
      return;
  }
}

export function someStatement(body: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  for (let index = 0; index < body.length; index++) {
    const statement = body[index];
    if (test(statement)) return true;
    switch (statement.kind) {
      case "comment":
      case "blank":
      case "assign":
      case "evaluate":
      case "declare":
        break;
      case "if":
        if (someStatement(statement.then, test) || someStatement(statement.otherwise, test)) return true;
        break;
      default:
        if (someOf(bodiesOf(statement), someStatement, test)) return true;
    }
  }
  return false;
}

/** Visits statements and all within them, in source order. */
export function walkStatements(body: readonly Statement[], visit: Visit<Statement>): void {
  someStatement(body, (statement) => {
    visit(statement);
    return false;
  });
}

/** Visits every expression in a body, with the statement that holds it. */
export function walkBody(body: readonly Statement[], visit: (node: Expression, statement: Statement) => void): void {
  const step = (node: Expression, statement: Statement): boolean => {
    visit(node, statement);
    return someOperand(node, step, statement);
  };
  someStatement(body, (statement) => someRoot(statement, step, statement));
}

/** What a procedure calls early-bound, once for each call. */
export function calleesOf({ body }: Procedure): Procedure[] {
  const callees: Procedure[] = [];
  walkBody(body, (node) => node.kind === "call" && callees.push(node.procedure));
  return callees;
}

export function isInvocation(expression: Expression): expression is Invocation {
  const { kind } = expression;
  return kind === "call" || kind === "late" || kind === "callByName";
}

export function usesVariable(expression: Expression, variable: Variable | undefined): boolean {
  if (expression.kind === "variable" && expression.variable === variable) return true;
  return someOperand(expression, usesVariable, variable);
}

/** Leaves aside the statements within it. */
export function mentions(statement: Statement, variable: Variable): boolean {
  return someRoot(statement, usesVariable, variable);
}

/** Comments, blank lines and declarations: what does nothing when it is reached. */
export function isFiller({ kind }: Statement): boolean {
  return kind === "comment" || kind === "blank" || kind === "declare";
}
