import { constantValue } from "../../../src/model/build.js";
import { isPure } from "../../../src/model/effects.js";
import type { Expression } from "../../../src/model/expressions.js";
import type { For, Loop, Statement } from "../../../src/model/statements.js";
import { isAggregate, isPlainNumber } from "../../../src/model/types.js";
import { bodiesOf, isFiller, someOwnExpression, someStatement } from "../../../src/model/walk.js";
import type { Context } from "./context.js";

// V8 looks an import up at each use, which takes as long as all the rest of a loop that only computes.

/** The members of the runtime's `checks`. */
// prettier-ignore
const checkNames: ReadonlySet<string> = new Set([
  "byte", "integer", "long", "single", "double", "divide", "integerDivide", "modulo",
  "wrapByte", "wrapInteger", "wrapLong",
]);

/** A loop that is known to be shorter is over before V8 compiles it. */
const fewestPasses = 1000;

/** Prints a procedure's statements. If it has a tight loop, it first takes the checks that it uses into locals. */
export function withLocalChecks({ file, procedure }: Context, print: () => void): void {
  if (!hasTightLoop(procedure!.body, 1)) return print();
  const position = file.out.lines.length;
  const bindings = file.withoutImporting(checkNames, print);
  if (bindings.length > 0) file.out.insert(position, `const { ${bindings.join(", ")} } = ${file.runtime("checks")};`);
}

function hasTightLoop(list: readonly Statement[], outerPasses: number): boolean {
  return list.some((statement) => {
    if (isFiller(statement) || statement.kind === "assign" || statement.kind === "evaluate") return false;
    const isLoop = statement.kind === "for" || statement.kind === "loop";
    const passes = isLoop ? outerPasses * passesOf(statement) : outerPasses;
    if (isLoop && passes >= fewestPasses && isTight(statement)) return true;
    return bodiesOf(statement).some((inner) => hasTightLoop(inner, passes));
  });
}

function passesOf({ condition }: For | Loop): number {
  const limit = condition?.kind === "compare" && condition.operator === "<=" && constantValue(condition.right);
  return typeof limit === "number" ? Math.max(limit, 1) : fewestPasses;
}

/** It only computes, and checks a result that it takes from an array or that is no whole number. */
function isTight(loop: For | Loop): boolean {
  const some = (test: (node: Expression) => boolean): boolean =>
    someOwnExpression(loop, test) ||
    someStatement(loop.kind === "for" ? [...loop.body, loop.advance] : loop.body, (each) =>
      someOwnExpression(each, test),
    );
  const isChecked = (node: Expression): boolean => node.kind === "arithmetic" && node.overflow !== "impossible";
  return (
    !some(isSlow) &&
    some(isChecked) &&
    some((node) => node.kind === "element" || (isChecked(node) && node.type.kind === "double"))
  );
}

function isSlow(node: Expression): boolean {
  if (node.kind === "call" && !isPure(node.procedure)) return true;
  const { type } = node;
  return !isPlainNumber(type) && !isAggregate(type) && type.kind !== "boolean" && node.kind !== "me";
}
