import type { Procedure, Variable } from "../model/declarations.js";
import { isPure } from "../model/effects.js";
import type { Argument, Expression, LateAccess, LateArgument } from "../model/expressions.js";
import { neverEmptyIn } from "../model/never-empty.js";
import { assignedVariable, placeOf } from "../model/places.js";
import { isScalar, sameType, type Type } from "../model/types.js";
import { isInvocation, someStatement, usesVariable, walkBody, walkStatements } from "../model/walk.js";
import { unbox } from "./conversions.js";
import { key } from "./scopes.js";

// A local Variant that only ever holds one type can be declared as that type. Its uses are then lowered as Variants of
// a known subtype, so it keeps a Variant's rules, and needs a box only where they show.

export interface Declarable {
  /** Never passed as variables, nor used as arrays or objects. */
  readonly scalars: Set<Variable>;
  /** Never passed as variables nor used as objects, and their elements are only read. */
  readonly lists: Set<Variable>;
}

export function declarableVariants({ locals, body }: Procedure): Declarable {
  const scalars = new Set(locals.filter(({ storage, type }) => storage === "local" && type.kind === "variant"));
  const lists = new Set(scalars);
  if (scalars.size === 0) return { scalars, lists };
  const ruleOut = (expression: Expression | undefined, mayBeList = false): void => {
    const place = expression && placeOf(expression);
    if (place?.kind === "late" && !mayBeList) ruleOut(place.object);
    if (place?.kind !== "variable") return;
    scalars.delete(place.variable);
    if (!mayBeList) lists.delete(place.variable);
  };
  walkBody(body, (node, statement) => {
    if (node.kind === "late") ruleOut(node.object, readsElement(node));
    if (node.kind === "arrayBound") ruleOut(node.array, true);
    if (isInvocation(node)) for (const argument of node.arguments) if (mayBeWritten(argument)) ruleOut(argument.value);
    if (statement.kind === "redim" || statement.kind === "erase") ruleOut(statement.target);
    // A loop locks the array in a Variant against a new value.
    if (statement.kind === "forEach" && node === statement.group)
      ruleOut(
        node,
        node.kind === "variable" && !someStatement(statement.body, (each) => assignedVariable(each) === node.variable),
      );
    if (statement.kind === "raiseEvent") for (const { value } of statement.arguments) ruleOut(value);
  });
  return { scalars, lists };
}

function readsElement({ access, name, arguments: [index, ...others] }: LateAccess): boolean {
  return access === "get" && name === undefined && !!index?.value && index.name === undefined && others.length === 0;
}

/** A library never writes to what its ParamArray is given. */
function mayBeWritten(argument: Argument | LateArgument): boolean {
  const parameter = "parameter" in argument ? argument.parameter : undefined;
  return argument.passing !== "value" && !(parameter?.paramArray && parameter.module.project.origin === "library");
}

/** Those that seem to hold one type, by name. Lowering the procedure again under that assumption checks it. */
export function guessSingleTyped({ body }: Procedure, { scalars, lists }: Declarable): Map<string, Type> {
  const open = new Set([...scalars, ...lists]);
  const guesses = new Map<Variable, Type>();
  walkStatements(body, (statement) => {
    const variable = assignedVariable(statement);
    if (!variable || !open.has(variable) || statement.kind !== "assign") return;
    const value = unbox(statement.value);
    const { type } = value;
    const guess = guesses.get(variable);
    const isPlain =
      type.kind === "array"
        ? lists.has(variable) && type.element.kind === "string" && value.kind === "call" && isPure(value.procedure)
        : scalars.has(variable) && isScalar(type) && !(type.kind === "string" && type.length !== undefined);
    if (isPlain && sameType(guess ?? type, type)) guesses.set(variable, type);
    else if (!guess || !usesVariable(statement.value, variable)) open.delete(variable);
  });
  const likely = [...guesses].filter(([variable]) => open.has(variable));
  if (likely.length === 0) return new Map();
  const isNeverEmpty = neverEmptyIn(body);
  return new Map(likely.filter(([each]) => isNeverEmpty(each)).map(([each, type]) => [key(each.name), type]));
}
