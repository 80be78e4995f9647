import { assign, evaluate, intrinsic, newTemporary } from "../model/build.js";
import type { Expression } from "../model/expressions.js";
import { isLateElement, isPlace } from "../model/places.js";
import type { Declare, Positioned, Statement } from "../model/statements.js";
import { sameType, types } from "../model/types.js";
import { trimmed } from "../source/lists.js";
import type { CallSyntax, RaiseEventSyntax, ReDimItemSyntax, StatementSyntax } from "../syntax/nodes.js";
import { coerce, lowerOperands, matchArguments, type Operand } from "./arguments.js";
import { locate, lowerAssignment, store } from "./assignments.js";
import { lowerIf, lowerSelect, lowerWith } from "./branches.js";
import { apply, bindDefaultMember, callHidden, lateAccess } from "./calls.js";
import { unbox } from "./conversions.js";
import { applySyntax } from "./expressions.js";
import { Gap, invalid } from "./gap.js";
import { bindGraphics, graphicsOperands, lowerFileStatement, lowerOpen, lowerPrint } from "./input-output.js";
import { isolateStatement } from "./isolate.js";
import { jump, lowerExit, lowerOnError, lowerOnGoTo, lowerResume } from "./jumps.js";
import { lowerFor, lowerForEach, lowerLoop } from "./loops.js";
import { declareImplicit, declareLocal } from "./names.js";
import { isDeclared, key, positionOf, type Binding, type BodyScope } from "./scopes.js";
import { lowerFiller } from "./symbols.js";
import { declaredType, lowerBounds, typeOfClause } from "./type-names.js";
import { isInferred } from "./unknown.js";
import { completeVariable, declareNamedConstant, resolveConstant } from "./variables.js";

export function lowerStatements(scope: BodyScope, list: readonly StatementSyntax[]): Statement[] {
  const { tally } = scope.procedure!;
  const enclosing = scope.blocked;
  const lowered: Statement[] = [];
  for (const syntax of list) {
    switch (syntax.kind) {
      case "Attribute":
        break;
      case "Comment":
      case "BlankLine":
      case "Directive":
      case "Inactive":
        lowered.push(lowerFiller(scope.module, syntax));
        break;
      default:
        scope.blocked = undefined;
        for (const each of isolateStatement(scope, syntax, () => lowerStatement(scope, syntax))) lowered.push(each);
        if (syntax.kind === "Label") break;
        tally.statements++;
        if (scope.blocked) tally.causes.push(scope.blocked);
        else tally.converted++;
    }
  }
  scope.blocked = enclosing;
  return trimmed(lowered);
}

type Executable = Exclude<StatementSyntax, { kind: "Attribute" | "Comment" | "BlankLine" | "Directive" | "Inactive" }>;

function lowerStatement(scope: BodyScope, syntax: Executable): Statement[] {
  const at = positionOf(scope.module, syntax);
  switch (syntax.kind) {
    case "Error":
      throw new Gap(
        "syntax-error",
        syntax.start === syntax.end ? "The blocks of this procedure do not match." : "This has a syntax error.",
      );
    case "Variables":
      return syntax.declarators.map((declarator) => {
        const declared = declareLocal(scope, declarator.name, syntax.isStatic);
        completeVariable(scope, declared, declarator);
        return declare(declared, at);
      });
    case "Constants":
      return syntax.constants.map((each) => {
        const declared = declareNamedConstant(scope, each, "private");
        resolveConstant(scope.module.project.program, declared);
        scope.locals.set(key(declared.name), declared);
        return declare(declared, at);
      });
    case "Assignment":
      return lowerAssignment(scope, syntax, at);
    case "Call":
      return [evaluate(lowerCall(scope, syntax), at)];
    case "Graphics":
      return [evaluate(invoke(scope, bindGraphics(scope, syntax), graphicsOperands(scope, syntax), syntax), at)];
    case "If":
      return lowerIf(scope, syntax);
    case "Select":
      return lowerSelect(scope, syntax, at);
    case "With":
      return lowerWith(scope, syntax, at);
    case "For":
      return lowerFor(scope, syntax, at);
    case "ForEach":
      return lowerForEach(scope, syntax, at);
    case "Loop":
      return lowerLoop(scope, syntax, at);
    case "Exit":
      return [lowerExit(scope, syntax, at)];
    case "Label":
      return [jump(scope, "label", syntax.name, at)];
    case "GoTo":
      return [jump(scope, syntax.isGoSub ? "goSub" : "goTo", syntax.label, at)];
    case "OnGoTo":
      return lowerOnGoTo(scope, syntax, at);
    case "OnError":
      return [lowerOnError(scope, syntax, at)];
    case "Resume":
      return [lowerResume(scope, syntax, at)];
    case "KeywordStatement":
      if (syntax.keyword === "Return") return [jump(scope, "return", undefined, at)];
      return [evaluate(intrinsic(syntax.keyword === "End" ? "end" : "stop"), at)];
    case "ReDim":
      return syntax.items.flatMap((item) => lowerReDim(scope, item, syntax.preserve, at));
    case "Erase":
      return syntax.targets.map((each) => {
        const target = unbox(scope.value(each));
        if (target.type.kind !== "array" && target.type.kind !== "variant")
          throw invalid("Erase needs an array.", each);
        return { kind: "erase", ...at, target };
      });
    case "RaiseEvent":
      return [lowerRaiseEvent(scope, syntax, at)];
    case "Print":
      return lowerPrint(scope, syntax, at);
    case "Open":
      return lowerOpen(scope, syntax, at);
    case "FileStatement":
      return lowerFileStatement(scope, syntax, at);
  }
}

function declare(declared: Declare["declared"], { line, column }: Positioned): Statement {
  return { kind: "declare", line, column, declared };
}

function lowerCall(scope: BodyScope, syntax: CallSyntax): Expression {
  const { callee } = syntax;
  if (callee.kind === "Name" && key(callee.text) === "error" && !isDeclared(scope, callee)) {
    return callHidden(scope, "RaiseError", lowerOperands(scope, syntax.arguments), syntax);
  }
  const binding = scope.bind(callee, "called");
  const isSpecial =
    binding.kind === "builtIn" ||
    (binding.kind === "callable" && binding.member.kind === "procedure" && binding.member.foreign);
  if (isSpecial) return applySyntax(scope, binding, syntax.arguments, syntax, false);
  // `Items(1).Refresh` is a call already; `Handlers(1) 5` calls the element's default member.
  if (binding.kind === "value" && syntax.arguments.length === 0 && !isPlace(binding.value)) return binding.value;
  return invoke(
    scope,
    binding.kind === "value" ? bindDefaultMember(scope, asCallable(binding.value)) : binding,
    lowerOperands(scope, syntax.arguments),
    syntax,
  );
}

function asCallable(value: Expression): Expression {
  if (value.type.kind !== "object" && value.type.kind !== "variant")
    throw invalid("A procedure is needed here, not a variable.");
  return value;
}

function invoke(scope: BodyScope, binding: Binding, operands: readonly Operand[], syntax: StatementSyntax): Expression {
  if (binding.kind === "late") return lateAccess(scope, "call", binding, operands);
  const getter = binding.kind === "callable" && binding.member.kind === "property" ? binding.member.get : undefined;
  // Standing as a statement shows that an inferred member is a method.
  if (getter && isInferred(scope.module.project.program, getter.module)) getter.role = "function";
  return unbox(apply(scope, binding, operands, syntax));
}

function lowerReDim(scope: BodyScope, item: ReDimItemSyntax, preserve: boolean, at: Positioned): Statement[] {
  const declared: Statement[] = [];
  if (item.target.kind === "Name" && !isDeclared(scope, item.target)) {
    declared.push({
      kind: "declare",
      ...at,
      declared: declareImplicit(scope, item.target, declaredType(scope, item.target, item.as, true)),
    });
  }
  const target = scope.value(item.target);
  const elementType = item.as && typeOfClause(scope, item.as);
  const { type } = target;
  if (type.kind !== "array" && type.kind !== "variant")
    throw invalid("ReDim needs an array or a Variant.", item.target);
  if (type.kind === "array" && elementType && !sameType(type.element, elementType)) {
    throw invalid("ReDim cannot change the type of an array's elements.", item);
  }
  const bounds = lowerBounds(scope, item.bounds, (inner, bound) =>
    coerce(inner, inner.value(bound), types.long, bound),
  );
  const resize = {
    kind: "redim",
    ...at,
    bounds,
    preserve,
    elementType: type.kind === "variant" ? elementType : undefined,
  } as const;
  if (isPlace(target)) return [...declared, { ...resize, target }];
  if (!isLateElement(target)) throw invalid("ReDim needs a variable.", item.target);
  const held = newTemporary(scope.procedure!, "element", types.variant);
  const storeBack = store({ scope, mode: "Let", value: held, span: item, at }, locate(scope, item.target));
  return [assign(held, target, at), { ...resize, target: held }, storeBack];
}

function lowerRaiseEvent(scope: BodyScope, syntax: RaiseEventSyntax, at: Positioned): Statement {
  const event = scope.module.events.get(key(syntax.name.text));
  if (!event)
    throw new Gap("unresolved-name", `The event ${syntax.name.text} is not declared.`, {
      span: syntax.name,
      subject: syntax.name.text,
    });
  return {
    kind: "raiseEvent",
    ...at,
    event,
    arguments: matchArguments(scope, event.name, event.parameters, lowerOperands(scope, syntax.arguments)),
  };
}
