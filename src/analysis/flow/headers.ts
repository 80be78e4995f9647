import {
  assign,
  evaluate,
  ifThen,
  intrinsic,
  literal,
  negation,
  newTemporary,
  shortCircuit,
  special,
} from "../../model/build.js";
import type { Procedure } from "../../model/declarations.js";
import { canFail, statementCanFail } from "../../model/effects.js";
import type { Expression } from "../../model/expressions.js";
import type { For, ForEach, If, Loop, Statement, Switch } from "../../model/statements.js";
import { types } from "../../model/types.js";
import { at } from "./edit.js";

/** How the header of one block is protected against errors, without covering the block's body. */
export interface Protection {
  readonly procedure: Procedure;
  wrap(statements: Statement[]): Statement[];
  /** Absent where a condition must be moved into a statement to be protected. */
  wrapCondition?(condition: Expression, fallback: boolean): Expression;
  /** Execution may go on with the next statement, which for a header is the first of its block. */
  readonly resumes: boolean;
}

export type Compound = If | Switch | Loop | For | ForEach;

export function isCompound(statement: Statement): statement is Compound {
  return ["if", "switch", "loop", "for", "forEach"].includes(statement.kind);
}

export function headerCanFail(statement: Compound): boolean {
  return (
    statementCanFail(statement) ||
    (statement.kind === "for" && [...statement.start, statement.advance].some(statementCanFail))
  );
}

const yes = literal(true, types.boolean);
const no = literal(false, types.boolean);
const loopNotInitialized = 92;

export function protectHeader(statement: Compound, protection: Protection): Statement[] {
  switch (statement.kind) {
    case "if": {
      const [setUp, condition] = protectCondition(statement.condition, true, statement, protection);
      return [...setUp, { ...statement, condition }];
    }
    case "switch": {
      const subject = newTemporary(protection.procedure, "selector", statement.subject.type);
      return [...protection.wrap([assign(subject, statement.subject, statement)]), { ...statement, subject }];
    }
    case "loop":
      return [protectLoop(statement, protection)];
    case "for":
      return protectFor(statement, protection);
    case "forEach":
      return protectForEach(statement, protection);
  }
}

function protectCondition(
  condition: Expression,
  fallback: boolean,
  position: Statement,
  protection: Protection,
): [Statement[], Expression] {
  if (!canFail(condition)) return [[], condition];
  if (protection.wrapCondition) return [[], protection.wrapCondition(condition, fallback)];
  const holds = newTemporary(protection.procedure, "holds", types.boolean);
  const preset = protection.resumes ? [assign(holds, fallback ? yes : no, position)] : [];
  return [[...preset, ...protection.wrap([assign(holds, condition, position)])], holds];
}

function protectLoop(loop: Loop, protection: Protection): Loop {
  if (!loop.condition) return loop;
  const [setUp, condition] = protectCondition(loop.condition, !loop.testAtEnd, loop, protection);
  if (setUp.length === 0) return { ...loop, condition };
  const test = [...setUp, breakUnless(condition, loop)];
  return {
    ...loop,
    condition: undefined,
    testAtEnd: false,
    body: loop.testAtEnd ? [...loop.body, ...test] : [...test, ...loop.body],
  };
}

function breakUnless(condition: Expression, loop: Loop | For | ForEach, before: Statement[] = []): Statement {
  return ifThen(negation(condition), [...before, { kind: "break", ...at(loop), target: loop.target }], [], loop);
}

/** Gives the protected statements and a flag that tells whether they ran to their end. */
function withFlag(
  name: string,
  statements: Statement[],
  position: Statement,
  protection: Protection,
): [Statement[], Expression] {
  const flag = newTemporary(protection.procedure, name, types.boolean);
  return [[assign(flag, no, position), ...protection.wrap([...statements, assign(flag, yes, position)])], flag];
}

/** After a failed For line, VB runs the body once and fails again at Next. */
function failAtNext(started: Expression, loop: For | ForEach, protection: Protection): Statement {
  const raise = evaluate(intrinsic("raise", types.void, literal(loopNotInitialized, types.long)), loop);
  return breakUnless(started, loop, protection.wrap([raise]));
}

function protectFor(loop: For, protection: Protection): Statement[] {
  let { condition, start } = loop;
  let before: Statement[] = [];
  const body = [...loop.body];
  if (start.some(statementCanFail)) {
    if (protection.resumes) {
      const [setUp, started] = withFlag("started", start, loop, protection);
      before = setUp;
      condition = shortCircuit("or", negation(started), condition);
      body.push(failAtNext(started, loop, protection));
    } else {
      before = protection.wrap(start);
    }
    start = [];
  }
  if (!canFail(condition) && !statementCanFail(loop.advance)) return [...before, { ...loop, start, condition, body }];
  if (protection.resumes) {
    const [step, advanced] = withFlag("advanced", [loop.advance], loop, protection);
    body.push(...step, breakUnless(advanced, loop));
  } else {
    body.push(...protection.wrap([loop.advance]));
  }
  const plain: Loop = { kind: "loop", ...at(loop), target: loop.target, condition, testAtEnd: false, body };
  return [...before, ...start, protectLoop(plain, protection)];
}

function protectForEach(loop: ForEach, protection: Protection): Statement[] {
  const group = newTemporary(protection.procedure, "items", types.variant);
  const open = assign(group, intrinsic("enumerate", types.variant, loop.group), loop);
  if (!protection.resumes) return [...protection.wrap([open]), { ...loop, group }];
  const [cleared] = loop.exhausted;
  const current = cleared?.kind === "assign" ? cleared.target : special("empty");
  const boxed = (operand: Expression): Expression =>
    operand.type.kind === "variant" ? operand : { kind: "convert", type: types.variant, operand, mode: "lossless" };
  const onePass = boxed({
    kind: "arrayLiteral",
    type: { kind: "array", element: types.variant },
    lowerBound: 0,
    items: [boxed(current)],
  });
  const [setUp, started] = withFlag("started", [open], loop, protection);
  return [
    assign(group, onePass, loop),
    ...setUp,
    { ...loop, group, body: [...loop.body, failAtNext(started, loop, protection)] },
  ];
}
