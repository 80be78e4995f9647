import type { Procedure, Variable } from "../../../src/model/declarations.js";
import type { Expression } from "../../../src/model/expressions.js";
import { fallsThrough } from "../../../src/model/paths.js";
import { placeOf } from "../../../src/model/places.js";
import type { Statement } from "../../../src/model/statements.js";
import { bodiesOf, expressionsOf, forEachOperand, walkExpression } from "../../../src/model/walk.js";
import { isSureObject } from "./shapes.js";

// The compiler learns that a variable is not null from a test, a `new`, or an earlier use of a member. This follows a
// part of its reasoning, so that `!` stands only where it would otherwise warn. Of a local declared `As New`, what is
// known must also be true, since a use that is known not to be null does not create the object.

type Known = ReadonlySet<Variable>;

const none: Known = new Set();

function trackedIn(node: Expression | undefined): Variable[] {
  const isTracked = node?.kind === "variable" && node.type.kind === "object" && (node.object?.kind ?? "me") === "me";
  return isTracked ? [node.variable] : [];
}

/** A local that `??=` fills at each use. */
export function isFilledOnUse({ autoNew, storage, counted }: Variable): boolean {
  return autoNew === true && storage === "local" && !counted;
}

/** The variables whose members are used, or that are filled, whenever the expression is evaluated. */
function dereferenced(node: Expression): Variable[] {
  if (node.kind === "guarded") return [];
  if (node.kind === "conditional") return dereferenced(node.condition);
  if (node.kind === "logical" && node.shortCircuit) return dereferenced(node.left);
  const found = node.kind === "call" || node.kind === "variable" ? trackedIn(node.object) : [];
  found.push(...trackedIn(node).filter(isFilledOnUse));
  forEachOperand(node, (operand) => found.push(...dereferenced(operand)));
  return found;
}

/** The variables that are not null where a condition has this outcome. */
function tested(node: Expression, outcome: boolean): Variable[] {
  if (node.kind === "unary" && node.type.kind === "boolean") return tested(node.operand, !outcome);
  if (node.kind === "identity") return !outcome && node.right.kind === "special" ? trackedIn(node.left) : [];
  if (node.kind !== "logical" || !node.shortCircuit || outcome !== (node.operator === "and")) return [];
  return [...tested(node.left, outcome), ...tested(node.right, outcome)];
}

/** What a statement makes the compiler forget. */
interface Losses {
  /** By `ref`, in its own expressions. */
  readonly passed: Known;
  /** Compared with Nothing there, which the compiler takes as a hint that it may be. */
  readonly doubted: Known;
  /** Passed or assigned, or lost by a statement within it. */
  readonly within: Known;
  readonly all: Known;
}

/** `handed` are the parameters that a local function would take by `ref`. */
function findLosses(statement: Statement, handed: readonly Variable[], lossesOf: (inner: Statement) => Losses): Losses {
  const [passed, doubted] = [new Set<Variable>(), new Set<Variable>()];
  const notePassed = (list: readonly { value: Expression | undefined; passing: string }[]): void => {
    for (const { value, passing } of list)
      if (value && passing === "variable") for (const each of trackedIn(placeOf(value))) passed.add(each);
  };
  const noteHanded = (): void => handed.forEach((each) => passed.add(each));
  if (statement.kind === "raiseEvent") notePassed(statement.arguments);
  if (statement.kind === "callSubroutine" || (statement.kind === "guard" && typeof statement.policy === "object"))
    noteHanded();
  for (const expression of expressionsOf(statement))
    walkExpression(expression, (node) => {
      if (node.kind === "call")
        notePassed(node.arguments.filter(({ parameter }) => parameter.usage.aliased || parameter.type.kind === "any"));
      if (node.kind === "late" || node.kind === "callByName") notePassed(node.arguments);
      if (node.kind === "guarded") noteHanded();
      if (node.kind === "identity") for (const each of [node.left, node.right].flatMap(trackedIn)) doubted.add(each);
    });
  const inner = bodiesOf(statement).flatMap((list) => list.flatMap((each) => [...lossesOf(each).all]));
  const within = updated(passed, statement.kind === "assign" ? trackedIn(statement.target) : inner);
  return { passed, doubted, within, all: updated(within, [...doubted]) };
}

function updated(known: Known, gained: readonly Variable[], lost: Known = none): Known {
  const losesNone = lost.size === 0 || known.size === 0 || ![...lost].some((each) => known.has(each));
  const isSame = losesNone && gained.every((each) => known.has(each));
  return isSame ? known : new Set([...known, ...gained].filter((variable) => !lost.has(variable)));
}

/** The uses of variables in a procedure that the compiler knows are not null. */
export function usesNotNull({ body, parameters }: Procedure): Set<Expression> {
  const handed = parameters.filter(({ type, usage }) => type.kind === "object" && usage.aliased);
  const losses = new Map<Statement, Losses>();
  const lossesOf = (statement: Statement): Losses => {
    if (!losses.has(statement)) losses.set(statement, findLosses(statement, handed, lossesOf));
    return losses.get(statement)!;
  };
  // Copies of a statement share their expressions.
  const [safe, unsafe] = [new Set<Expression>(), new Set<Expression>()];
  // The compiler does not see what a call of a local function does.
  const lostInCalls = new Set<Variable>();
  const follow = (list: readonly Statement[], entry: Known): void => {
    list.reduce((known, statement) => step(statement, known), entry);
  };
  const step = (statement: Statement, before: Known): Known => {
    const { passed, doubted, within, all } = lossesOf(statement);
    if (statement.kind === "subroutine") for (const each of within) if (each.autoNew) lostInCalls.add(each);
    const runsOnce = ["if", "switch", "assign", "evaluate", "print"].includes(statement.kind);
    const here = runsOnce ? updated(updated(before, [], passed), [], doubted) : updated(before, [], all);
    for (const expression of expressionsOf(statement))
      walkExpression(expression, (node) => {
        // A guarded condition may become a local function, which knows nothing.
        if (node.kind === "guarded") walkExpression(node, (each) => unsafe.add(each));
        for (const each of trackedIn(node)) (here.has(each) ? safe : unsafe).add(node);
      });
    const isEvaluated = runsOnce || (statement.kind === "loop" && !statement.testAtEnd);
    const used = isEvaluated ? expressionsOf(statement).flatMap(dereferenced) : [];
    const gained = used.filter((each) => !doubted.has(each));
    if (statement.kind === "if") {
      const { condition, then, otherwise } = statement;
      follow(then, updated(here, [...gained, ...tested(condition, true)], passed));
      follow(otherwise, updated(here, [...gained, ...tested(condition, false)], passed));
      if (!fallsThrough(then)) gained.push(...tested(condition, false));
    } else {
      const inside =
        statement.kind === "subroutine" ? none : updated(here, gained, statement.kind === "switch" ? passed : all);
      for (const inner of bodiesOf(statement)) follow(inner, inside);
    }
    const after = updated(here, gained, within);
    if (statement.kind !== "assign" || !isSureObject(statement.value)) return after;
    return updated(
      after,
      trackedIn(statement.target).filter(({ counted, usage }) => !counted && !usage.aliased),
    );
  };
  follow(body, none);
  for (const node of safe) if (unsafe.has(node) || lostInCalls.has(trackedIn(node)[0])) safe.delete(node);
  return safe;
}
