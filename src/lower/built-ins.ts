import { compareTyped, constantValue, literal, special } from "../model/build.js";
import type { Module, Procedure } from "../model/declarations.js";
import { isInert } from "../model/effects.js";
import type { Expression, Unary } from "../model/expressions.js";
import { isLateElement, isPlace } from "../model/places.js";
import { isPlainNumber, isScalar, isWhole, sameType, types, type Type } from "../model/types.js";
import type { Span } from "../syntax/nodes.js";
import { coerce, lateArguments, type Operand } from "./arguments.js";
import { callHidden, read } from "./calls.js";
import { box, convert, copied, truth, unbox } from "./conversions.js";
import { invalid } from "./gap.js";
import { unary } from "./operators.js";
import { lowerStrPtr, lowerVarPtr } from "./pointers.js";
import { key, reportStub, type BodyScope } from "./scopes.js";
import { findProject } from "./type-names.js";
import { unknownClass, unknownUse } from "./unknown.js";

/** A use of one of the functions that VB's compiler knows more about than a declaration can say. */
interface Use {
  readonly scope: BodyScope;
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly span: Span;
  /** Written as `VBA.Name`. */
  readonly qualified: boolean;
}

function operand({ name, operands, span }: Use, position: number): Expression {
  const value = operands[position]?.value;
  if (!value) throw invalid(`${name} needs more arguments.`, span);
  return value;
}

function plainValue(use: Use, position: number): Expression {
  return use.scope.dereference(operand(use, position), use.span);
}

/** The ordinary, declared form of the function. */
function declared({ scope, name, operands, span }: Use): Expression {
  return read(
    scope,
    findProject(scope.module.project, "vba")!.values.get(key(name)) as Procedure,
    undefined,
    operands,
    span,
  );
}

const conversion = (type: Type) => (use: Use) => convert(plainValue(use, 0), type, "explicit");

const bound =
  (which: "lower" | "upper") =>
  (use: Use): Expression => {
    const array = unbox(plainValue(use, 0));
    if (array.type.kind !== "array" && array.type.kind !== "variant")
      throw invalid(`${use.name} needs an array.`, use.span);
    const dimension = use.operands.length > 1 ? coerce(use.scope, operand(use, 1), types.long, use.span) : undefined;
    return { kind: "arrayBound", type: types.long, which, array, dimension };
  };

const sizes: Partial<Record<Type["kind"], number>> = {
  byte: 1,
  boolean: 2,
  integer: 2,
  long: 4,
  single: 4,
  double: 8,
  currency: 8,
  date: 8,
  longLong: 8,
};

/** Of a variable that is no String or Variant, Len gives the size. */
const length =
  (recordFunction: string) =>
  (use: Use): Expression => {
    const value = operand(use, 0);
    if (value.type.kind === "record") return callHidden(use.scope, recordFunction, use.operands, use.span);
    const size = sizes[value.type.kind];
    return size && isPlace(value) && !use.qualified ? literal(size, types.long) : declared(use);
  };

/** Abs, Int and Fix keep their argument's type. */
const typeKeeping =
  (operator: Unary["operator"]) =>
  (use: Use): Expression => {
    const given = plainValue(use, 0);
    const value = unbox(given);
    const { type } = value;
    if (!isPlainNumber(type)) {
      const general = declared(use);
      const kept = type.kind === "string" ? types.double : type.kind === "boolean" ? types.integer : type;
      return isScalar(given.type) ? convert(general, kept) : general;
    }
    const result = isWhole(type) && operator !== "absolute" ? value : unary(use.scope.module, operator, value);
    if (given === value) return result;
    // In a Variant, Abs widens where it would overflow.
    return result.kind === "unary" && result.overflow !== "impossible" ? declared(use) : box(result);
  };

/** IIf evaluates both branches, so it is a conditional only where that cannot be seen. */
function immediateIf(use: Use): Expression {
  if (use.operands.some((each) => each.name !== undefined)) return declared(use);
  const [whenTrue, whenFalse] = [unbox(operand(use, 1)), unbox(operand(use, 2))];
  if (!isInert(whenTrue) || !isInert(whenFalse)) return declared(use);
  const condition = truth(plainValue(use, 0));
  if (constantValue(whenTrue) === true && constantValue(whenFalse) === false) return box(condition);
  if (isScalar(whenTrue.type) && sameType(whenTrue.type, whenFalse.type)) {
    return box({ kind: "conditional", type: whenTrue.type, condition, whenTrue, whenFalse });
  }
  return { kind: "conditional", type: types.variant, condition, whenTrue: box(whenTrue), whenFalse: box(whenFalse) };
}

function arrayLiteral({ scope, operands, qualified }: Use): Expression {
  const items = operands.map(({ value }) => (value ? copied(box(value)) : special("missing")));
  const lowerBound = qualified ? 0 : scope.module.arrayBase;
  return box({ kind: "arrayLiteral", type: { kind: "array", element: types.variant }, lowerBound, items });
}

function callByName(use: Use): Expression {
  const { scope, span } = use;
  const object = convert(operand(use, 0), types.object);
  const name = coerce(scope, operand(use, 1), types.string, span);
  const callType = coerce(scope, operand(use, 2), types.long, span);
  return {
    kind: "callByName",
    type: types.variant,
    object,
    name,
    callType,
    arguments: lateArguments(scope, use.operands.slice(3)),
  };
}

function createObject(use: Use): Expression {
  const { scope, span, operands } = use;
  const progId = operands.length === 1 && operands[0].value ? constantValue(operands[0].value) : undefined;
  if (typeof progId !== "string") return declared(use);
  const [library, name = library] = progId.split(".");
  let created = findCreatable(scope, library, name);
  if (!created) {
    created = unknownClass(scope.module.project, library, name);
    if (created.progId) created.progId = progId;
  }
  if (created.project.origin === "unknown") reportStub(scope, unknownUse(created, created.name), span);
  return convert({ kind: "new", type: { kind: "object", class: created }, class: created }, types.object);
}

function findCreatable(scope: BodyScope, library: string, name: string): Module | undefined {
  const { project } = scope.module;
  const named = findProject(project, key(library));
  const own = named?.loaded && named.modules.get(key(name))?.module;
  if (own) return own.moduleKind === "standard" ? undefined : own;
  const progId = key(`${library}.${name}`);
  for (const source of project.program.catalog) {
    const holdsIt = (text: string): boolean => key(text).includes(`vb_progid = "${progId}"`);
    const loaded = source.modules().find((module) => holdsIt(module.file.text));
    if (loaded) return project.program.declareLibrary(source).modules.get(key(loaded.name))?.module;
  }
  return undefined;
}

/** The documentation says that a ParamArray is never missing, but programs test for an empty one in this way. */
function isMissing(use: Use): Expression {
  const array = operand(use, 0);
  const isParamArray =
    array.kind === "variable" &&
    use.scope.procedure?.parameters.some((each) => each === array.variable && each.paramArray);
  if (!isParamArray) return declared(use);
  const upper: Expression = { kind: "arrayBound", type: types.long, which: "upper", array, dimension: undefined };
  return compareTyped("<", upper, literal(0, types.long));
}

const builtIns = new Map<string, (use: Use) => Expression>(
  Object.entries({
    cbool: conversion(types.boolean),
    cbyte: conversion(types.byte),
    cint: conversion(types.integer),
    clng: conversion(types.long),
    clngptr: conversion(types.long),
    clnglng: conversion(types.longLong),
    csng: conversion(types.single),
    cdbl: conversion(types.double),
    ccur: conversion(types.currency),
    cdate: conversion(types.date),
    cstr: conversion(types.string),
    cvar: conversion(types.variant),
    lbound: bound("lower"),
    ubound: bound("upper"),
    len: length("RecordLength"),
    lenb: length("RecordByteLength"),
    abs: typeKeeping("absolute"),
    int: typeKeeping("floor"),
    fix: typeKeeping("truncate"),
    iif: immediateIf,
    ismissing: isMissing,
    array: arrayLiteral,
    callbyname: callByName,
    createobject: createObject,
    varptr: (use: Use) => lowerVarPtr(use.scope, use.operands[0], operand(use, 0), use.span),
    strptr: (use: Use) => lowerStrPtr(use.scope, use.operands[0], plainValue(use, 0), use.span),
  }),
);

export const builtInNames: ReadonlySet<string> = new Set(builtIns.keys());

export function lowerBuiltIn(use: Use): Expression {
  const value = builtIns.get(key(use.name))!(use);
  // `CLng(n)` must not be passed as the variable n.
  return isPlace(value) || isLateElement(value)
    ? { kind: "convert", type: value.type, operand: value, mode: "lossless" }
    : value;
}
