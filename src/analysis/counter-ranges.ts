import { constantValue } from "../model/build.js";
import type { Procedure, Variable } from "../model/declarations.js";
import { canFail } from "../model/effects.js";
import type { Expression } from "../model/expressions.js";
import { assignedVariable } from "../model/places.js";
import { fits, largestCount, rangeOf, rangeOfOperation, type Range } from "../model/ranges.js";
import type { Assign, For, Statement } from "../model/statements.js";
import { isWhole } from "../model/types.js";
import { bodiesOf, isFiller, someStatement, walkOwnExpressions } from "../model/walk.js";
import { isJump } from "./flow/edit.js";

/** A Long counter that steps by 1 is taken to stop this far short of its type's limit, as in `mayOverflow`. */
const furthestCount = 2 * largestCount - 2 ** 20;

/**
 * Within a For loop its counter lies between the first value and the limit, so that `i + 1` often needs no check. This
 * runs before control flow is structured, which copies statements into loops and out of them.
 */
export function useCounterRanges(procedure: Procedure): void {
  const known = new Map<Variable, Range>();
  const relax = (node: Expression): void => dropCheck(node, known);
  let resumes: boolean | undefined;
  const visit = (list: readonly Statement[]): void => {
    for (const statement of list) {
      if (isFiller(statement)) continue;
      if (statement.kind !== "for") {
        if (known.size > 0) walkOwnExpressions(statement, relax);
        bodiesOf(statement).forEach(visit);
        continue;
      }
      visit(statement.start);
      resumes ??= someStatement(procedure.body, (each) => isJump(each, "onErrorResumeNext", "resume", "resumeNext"));
      const range = isEnteredInOrder(statement, resumes) ? counterRange(statement, known) : undefined;
      const counter = assignedVariable(statement.advance);
      const isSteady = range && counter && !mayBeAssigned(counter, resumes ? procedure.body : statement.body, resumes);
      if (isSteady) known.set(counter, range);
      visit(statement.body);
      if (isSteady) visit([statement.advance]);
      if (isSteady) known.delete(counter);
    }
  };
  visit(procedure.body);
}

function isAssignment(statement: Statement): statement is Assign {
  return statement.kind === "assign";
}

/** After a trapped error in its header, a loop runs with whatever its counter held. */
function isEnteredInOrder({ start, advance, body }: For, resumes: boolean): boolean {
  if (resumes && [...start, advance].some((each) => !isAssignment(each) || canFail(each.value))) return false;
  return !someStatement(body, (statement) => isJump(statement, "label", "goSub"));
}

/** A handler that resumes may stand anywhere after a label. */
function mayBeAssigned(counter: Variable, body: readonly Statement[], resumes: boolean): boolean {
  if (counter.storage !== "local" || counter.usage.referenced) return true;
  const assigns = (statement: Statement): boolean => assignedVariable(statement) === counter;
  if (!resumes) return someStatement(body, assigns);
  const firstLabel = body.findIndex((top) => someStatement([top], (statement) => isJump(statement, "label")));
  return (
    (firstLabel >= 0 && someStatement(body.slice(firstLabel), assigns)) ||
    someStatement(body, (loop) => loop.kind === "for" && assigns(loop.advance) && someStatement(loop.body, assigns))
  );
}

/** It also settles the direction of a loop whose step has only one sign. */
function counterRange(loop: For, known: ReadonlyMap<Variable, Range>): Range | undefined {
  const { start, advance } = loop;
  const counter = assignedVariable(advance);
  if (!counter || !isWhole(counter.type) || !isAssignment(advance) || advance.value.kind !== "arithmetic")
    return undefined;
  const settingOf = (variable: Variable): Expression | undefined =>
    start.filter(isAssignment).find((each) => assignedVariable(each) === variable)?.value;
  const range = (value: Expression): Range =>
    rangeOf(
      (value.kind === "variable" && value.variable.storage === "temporary" && settingOf(value.variable)) || value,
      known,
    );
  const [slowest, fastest] = range(advance.value.right);
  if (slowest < 0 && fastest >= 0) return undefined;
  if (loop.condition.kind === "conditional")
    loop.condition = slowest >= 0 ? loop.condition.whenTrue : loop.condition.whenFalse;
  const first = settingOf(counter);
  if (loop.condition.kind !== "compare" || !first) return undefined;
  const [from, to] = [range(first), range(loop.condition.right)];
  const isSlow = counter.type.kind === "long" && Math.abs(Number(constantValue(advance.value.right))) === 1;
  return slowest >= 0
    ? [from[0], Math.max(from[0], isSlow && from[1] <= largestCount ? Math.min(to[1], furthestCount) : to[1])]
    : [Math.min(to[0], from[1]), from[1]];
}

function dropCheck(node: Expression, known: ReadonlyMap<Variable, Range>): void {
  if (!isWhole(node.type)) return;
  if (node.kind === "arithmetic" && node.overflow !== "impossible") {
    const exact = rangeOfOperation(node.operator, rangeOf(node.left, known), rangeOf(node.right, known));
    if (fits(exact, node.type)) node.overflow = "impossible";
  } else if (node.kind === "convert" && node.mode !== "lossless" && isWhole(node.operand.type)) {
    if (fits(rangeOf(node.operand, known), node.type)) node.mode = "lossless";
  }
}
