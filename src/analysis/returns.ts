import { initialValue, use } from "../model/build.js";
import type { Procedure, Variable } from "../model/declarations.js";
import { isInert } from "../model/effects.js";
import type { Expression } from "../model/expressions.js";
import { fallsThrough } from "../model/paths.js";
import type { Assign, Statement } from "../model/statements.js";
import { isAggregate } from "../model/types.js";
import { isFiller, mentions, replaceBodies, someExpression, someStatement } from "../model/walk.js";
import { at, clone, isClearError, lastEffective, leave, rewrite } from "./flow/edit.js";
import { dropAtEnd } from "./flow/simplify.js";
import { withKnownResults } from "./known-results.js";

/** Gives every return of a function its value, and does without the result variable where it can. */
export function addReturnValues(procedure: Procedure): void {
  const { result } = procedure;
  const isPlainExit = (statement: Statement): boolean =>
    statement.kind === "return" || (statement.kind === "leaveSubroutine" && !statement.outcome);
  for (const statement of procedure.body)
    if (statement.kind === "subroutine") statement.body = dropAtEnd(statement.body, isPlainExit);
  if (!result) {
    procedure.body = dropAtEnd(procedure.body, isPlainExit);
    return;
  }
  const body = procedure.body;
  if (fallsThrough(body)) body.splice(endOf(body), 0, leave({ line: procedure.endLine, column: 1 }));
  const direct = result.usage.referenced ? undefined : withoutResult(clone(body), result);
  const merged = direct ?? (result.usage.referenced ? body : mergeReturns(spreadReturns(body, result), result));
  procedure.body = direct ?? withDefault(withKnownResults(merged, result), use(result));
}

/** After the last statement and its trailing comment. */
function endOf(body: readonly Statement[]): number {
  return body.findLastIndex((statement) => statement.kind !== "blank") + 1;
}

function withDefault(body: Statement[], value: Expression): Statement[] {
  return rewrite(body, (statement) =>
    statement.kind === "return" && !statement.value ? [{ ...statement, value }] : undefined,
  );
}

function setsResult(statement: Statement | undefined, result: Variable): statement is Assign {
  return statement?.kind === "assign" && statement.target.kind === "variable" && statement.target.variable === result;
}

function withoutResult(body: Statement[], result: Variable): Statement[] | undefined {
  let fallback = initialValue(result.type);
  // An opening `F = False` only says what the other exits give.
  const first = body.findIndex((top) =>
    someStatement([top], (statement) => statement.kind === "return" || mentions(statement, result)),
  );
  const opening = body[first];
  const isPreset = setsResult(opening, result) && ["literal", "constant", "special"].includes(opening.value.kind);
  const isLast = body.slice(first + 1).find((statement) => !isFiller(statement))?.kind === "return";
  if (isPreset && !isLast) {
    fallback = opening.value;
    body.splice(first, 1);
  }
  const merged = mergeReturns(spreadReturns(body, result), result);
  if (someStatement(merged, (statement) => mentions(statement, result))) return undefined;
  if (fallback) return withDefault(merged, fallback);
  return someStatement(merged, (statement) => statement.kind === "return" && !statement.value) ? undefined : merged;
}

function isBranching(statement: Statement | undefined): boolean {
  return statement !== undefined && ["if", "switch", "try", "block"].includes(statement.kind);
}

/** Adds a return to each path through the end of a list whose last step sets the result. */
function returnAfterSetting(list: Statement[], result: Variable): Statement[] {
  const index = lastEffective(list);
  const last = list[isClearError(list[index]) ? lastEffective(list, index) : index];
  if (setsResult(last, result)) return list.toSpliced(endOf(list), 0, leave(last));
  if (isBranching(list[index])) replaceBodies(list[index], (inner) => returnAfterSetting(inner, result));
  return list;
}

/** Copies a return into the branches before it that end by setting the result. */
function spreadReturns(list: Statement[], result: Variable): Statement[] {
  const spread = list.some(isReturn) ? withoutSpreadReturns(list, result) : list;
  const spreadWithin = (inner: Statement[]): Statement[] => spreadReturns(inner, result);
  for (const statement of spread) replaceBodies(statement, spreadWithin);
  return spread;
}

function withoutSpreadReturns(list: readonly Statement[], result: Variable): Statement[] {
  const kept: Statement[] = [];
  for (const statement of list) {
    const before = isReturn(statement) ? kept[lastEffective(kept)] : undefined;
    if (before && isBranching(before)) {
      returnAfterSetting([before], result);
      if (!fallsThrough([before])) continue;
    }
    kept.push(statement);
  }
  return kept;
}

function isReturn({ kind }: Statement): boolean {
  return kind === "return";
}

/** `F = x: Exit Function` is `return x`. */
function mergeReturns(list: Statement[], result: Variable): Statement[] {
  const mergeWithin = (inner: Statement[]): Statement[] => mergeReturns(inner, result);
  for (const statement of list) replaceBodies(statement, mergeWithin);
  if (!list.some(isReturn)) return list;
  const merged: Statement[] = [];
  for (const statement of list) {
    if (statement.kind !== "return" || statement.value) {
      merged.push(statement);
      continue;
    }
    const last = lastEffective(merged);
    const index = isClearError(merged[last]) ? lastEffective(merged, last) : last;
    const setting = merged[index];
    if (!setsResult(setting, result)) {
      merged.push(statement);
    } else if (index === last) {
      merged[index] = { kind: "return", ...at(setting), value: returned(setting.value) };
    } else if (isInert(setting.value) && !someExpression(setting.value, (node) => node.kind === "call")) {
      merged.splice(index, 1);
      merged.push({ ...statement, value: returned(setting.value) });
    } else {
      merged.push(statement);
    }
  }
  return merged;
}

/** Assignment would have copied an array or record. A local one dies with the call, and needs no copy. */
function returned(value: Expression): Expression {
  const isFresh =
    value.kind === "call" || (value.kind === "variable" && ["local", "result"].includes(value.variable.storage));
  return isAggregate(value.type) && !isFresh
    ? { kind: "copy", type: value.type, operand: value, dereference: false }
    : value;
}
