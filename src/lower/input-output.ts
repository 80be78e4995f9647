import { evaluate, intrinsic, literal } from "../model/build.js";
import type { Expression } from "../model/expressions.js";
import { ancestry } from "../model/members.js";
import type { Positioned, Print, Statement } from "../model/statements.js";
import { classOf, types } from "../model/types.js";
import { someExpression } from "../model/walk.js";
import type {
  ExpressionSyntax,
  FileStatementSyntax,
  GraphicsSyntax,
  OpenSyntax,
  PrintSyntax,
} from "../syntax/nodes.js";
import { coerce, lowerOperands, operandOf, type Operand } from "./arguments.js";
import { locate, store } from "./assignments.js";
import { apply, callHidden, checkSupport } from "./calls.js";
import { box } from "./conversions.js";
import { bindTarget, plainValue } from "./expressions.js";
import { Gap, invalid } from "./gap.js";
import { findMember } from "./members.js";
import { me } from "./names.js";
import { isDeclared, key, type Binding, type BodyScope } from "./scopes.js";
import { unknownUse } from "./unknown.js";

export function lowerOpen(scope: BodyScope, syntax: OpenSyntax, at: Positioned): Statement[] {
  const word = (text: string | undefined): Operand => ({
    value: text === undefined ? undefined : literal(text, types.string),
    span: syntax,
  });
  const operands = [
    operandOf(scope, syntax.path),
    word(syntax.mode ?? "Random"),
    operandOf(scope, syntax.fileNumber),
    syntax.recordLength ? operandOf(scope, syntax.recordLength) : word(undefined),
    word(syntax.access),
    word(syntax.lock),
  ];
  return [evaluate(callHidden(scope, "OpenFile", operands, syntax), at)];
}

const fileProcedures = {
  Close: "CloseFile",
  Seek: "SeekTo",
  Lock: "LockFile",
  Unlock: "UnlockFile",
  Width: "SetWidth",
  Name: "RenameFile",
};

export function lowerFileStatement(scope: BodyScope, syntax: FileStatementSyntax, at: Positioned): Statement[] {
  const call = (name: string, ...operands: Operand[]): Statement =>
    evaluate(callHidden(scope, name, operands, syntax), at);
  if (syntax.keyword === "Line Input") {
    const [fileNumber, target] = syntax.operands;
    if (!target?.value) throw invalid("Line Input needs a variable.", syntax);
    const value = callHidden(scope, "LineInput", lowerOperands(scope, [fileNumber]), syntax);
    return [store({ scope, mode: "Let", value, span: syntax, at }, locate(scope, target.value))];
  }
  const operands = lowerOperands(scope, syntax.operands);
  const [fileNumber, ...rest] = operands;
  const variable = (operand: Operand | undefined): Operand => {
    if (!operand?.isVariable) throw invalid(`${syntax.keyword} needs a variable.`, operand?.span);
    return operand;
  };
  switch (syntax.keyword) {
    case "Input":
      return rest.map((target) => call("InputField", fileNumber, variable(target)));
    case "Get":
      return [call("GetRecord", fileNumber, variable(rest[1]), rest[0])];
    case "Put":
      if (!rest[1]?.value) throw invalid("Put needs a value.", syntax);
      return [call("PutRecord", fileNumber, { ...rest[1], value: scope.dereference(rest[1].value, syntax) }, rest[0])];
    default:
      return [call(fileProcedures[syntax.keyword], ...operands)];
  }
}

export function lowerPrint(scope: BodyScope, syntax: PrintSyntax, at: Positioned): Statement[] {
  const channel = syntax.callee ? "object" : syntax.keyword === "Write" ? "write" : "print";
  const target = syntax.callee
    ? printTarget(scope, syntax.callee)
    : coerce(scope, scope.value(syntax.fileNumber!), types.integer, syntax);
  const items = syntax.items.flatMap(({ value, separator }) => [
    ...(value ? [printItem(scope, value)] : []),
    ...(separator === "," && channel !== "write" ? [intrinsic("nextZone", types.variant)] : []),
  ]);
  // Each item is printed before the next is evaluated, which shows when a function in the list prints too.
  const groups: Expression[][] = [[]];
  for (const item of items) {
    const last = groups[groups.length - 1];
    if (last.length > 0 && runsUserCode(item) && !runsUserCode(target)) groups.push([item]);
    else last.push(item);
  }
  const endsLine = syntax.items.at(-1)?.separator === undefined;
  return groups.map((group, index): Print => ({
    kind: "print",
    ...at,
    channel,
    target,
    items: group,
    endsLine: endsLine && index === groups.length - 1,
  }));
}

function runsUserCode(value: Expression): boolean {
  return someExpression(value, (node) => node.kind === "call" && node.procedure.module.project.origin === "source");
}

function printItem(scope: BodyScope, syntax: ExpressionSyntax): Expression {
  const called = syntax.kind === "Index" ? syntax.target : syntax;
  const name = called.kind === "Name" && !isDeclared(scope, called) ? key(called.text) : undefined;
  const count = syntax.kind === "Index" ? syntax.arguments[0]?.value : undefined;
  if (name === "tab" && !count) return intrinsic("nextZone", types.variant);
  if ((name !== "tab" && name !== "spc") || !count) return box(plainValue(scope, syntax));
  return intrinsic(
    name === "tab" ? "tab" : "spaces",
    types.variant,
    coerce(scope, scope.value(count), types.integer, count),
  );
}

function printTarget(scope: BodyScope, callee: ExpressionSyntax): Expression {
  const target = callee.kind === "Member" ? apply(scope, bindTarget(scope, callee), undefined, callee) : me(scope);
  const owner = classOf(target.type);
  const method = findMember(scope.module.project.program, owner, "Print");
  if (method?.kind === "procedure") checkSupport(scope, method, callee);
  if (method || ancestry(owner).some((module) => module.name === "DebugObject")) return target;
  const detail = `${owner?.name ?? "Object"}.Print`;
  if (owner?.project.origin === "unknown") throw unknownUse({ ...owner, progId: undefined }, detail);
  if (!owner || owner.attributes.get("vb_extensible") === true)
    return callHidden(scope, "Printable", [{ value: target, span: callee }], callee);
  throw new Gap("unsupported-member", `The runtime does not have ${detail}.`, { span: callee, subject: "VB", detail });
}

const graphicsFlags = { firstStep: 1, secondStep: 2, B: 4, BF: 8 };
const flagPositions = { Line: 5, Circle: 7, PSet: 3, Scale: undefined };

/** Only a graphics method has this syntax, so a menu or variable named Line does not hide the form's. */
export function bindGraphics(scope: BodyScope, { callee, method }: GraphicsSyntax): Binding {
  const binding = scope.bind(callee, "called");
  const { module, project } = scope.module;
  const member = callee.kind === "Name" ? findMember(project.program, module.base, method) : undefined;
  return binding.kind === "value" && member?.kind === "procedure"
    ? { kind: "callable", member, object: me(scope) }
    : binding;
}

/** The points become plain arguments, and Step and the box become flags in the last one. */
export function graphicsOperands(scope: BodyScope, syntax: GraphicsSyntax): Operand[] {
  const omitted: Operand = { value: undefined, span: syntax };
  const { from, to, box: shape } = syntax;
  const points = to ? [from, to] : from ? [from] : [];
  const operands = [
    ...points.flatMap((point) => (point ? [operandOf(scope, point.x), operandOf(scope, point.y)] : [omitted, omitted])),
    ...lowerOperands(scope, syntax.arguments),
  ].map((operand): Operand => ({ value: operand.value, span: operand.span }));
  const flags =
    (from?.step ? graphicsFlags.firstStep : 0) +
    (to?.step ? graphicsFlags.secondStep : 0) +
    (shape ? graphicsFlags[shape] : 0);
  const position = flagPositions[syntax.method];
  if (flags === 0 || position === undefined) return operands;
  return [
    ...Array.from({ length: position }, (_, index) => operands[index] ?? omitted),
    { value: literal(flags, types.integer), span: syntax },
  ];
}
