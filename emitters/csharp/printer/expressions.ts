import type { Conditional, Expression, Intrinsic, TypeTest } from "../../../src/model/expressions.js";
import type { GuardPolicy } from "../../../src/model/statements.js";
import { types } from "../../../src/model/types.js";
import { isSameInCSharp } from "../plan/shapes.js";
import { printCall, printLateAccess } from "./calls.js";
import { call, conditional, member, primary, quote, type Code } from "./code.js";
import type { Context } from "./context.js";
import { convertCode, printConversion } from "./conversions.js";
import { printConcatenation, printConstant, printLiteral } from "./literals.js";
import { printArithmetic, printComparison, printIdentity, printLogical, printUnary } from "./operators.js";
import { printValueOf } from "./places.js";
import { printSingleOperation } from "./singles.js";
import { cast, classText, exactly, typeText, withoutEnumeration } from "./types.js";

const specialNames = { empty: "Empty", null: "Null", missing: "Missing", nothing: "Nothing" };

export function printExpression(context: Context, node: Expression): Code {
  const { file, print } = context;
  const { type } = node;
  switch (node.kind) {
    case "literal":
      return printLiteral(file, node);
    case "special":
      return primary(
        type.kind === "object" ? "null" : `${file.runtimeType("Variant")}.${specialNames[node.value]}`,
        type,
      );
    case "constant":
      return printConstant(context, node.constant);
    case "variable":
    case "field":
    case "element":
      return printValueOf(context, node);
    case "me":
      return { ...primary("this", type), concrete: true };
    case "call":
      return printCall(context, node);
    case "late":
    case "callByName":
      return printLateAccess(context, node);
    case "new":
      return { ...call(type, `new ${file.className(node.class)}`), concrete: true };
    case "addressOf":
      throw new Error("This target does not simulate addresses.");
    case "convert":
      return printSingleOperation(context, node) ?? printConversion(context, node);
    case "copy":
      if (type.kind !== "variant") return call(type, member(print(node.operand), "Copy"));
      return call(type, file.runtime(node.dereference ? "LetValue" : "CopyOf"), print(node.operand));
    case "arithmetic":
      return printArithmetic(context, node);
    case "unary":
      return printUnary(context, node);
    case "logical":
      return printLogical(context, node);
    case "concatenate":
      return printConcatenation(context, node.parts);
    case "compare":
      return printComparison(context, node);
    case "like": {
      const name = type.kind === "variant" ? `${file.runtimeType("Variant")}.Like` : file.runtime("Like");
      return call(
        type,
        name,
        print(node.text),
        print(node.pattern),
        ...(node.textCompare ? ["textCompare: true"] : []),
      );
    }
    case "identity":
      return printIdentity(context, node);
    case "typeTest":
      return printTypeTest(context, node);
    case "conditional":
      return printConditional(context, node);
    case "arrayLiteral": {
      // The runtime copies each item.
      const items = node.items.map((item) => print(item.kind === "copy" ? item.operand : item));
      const array = { kind: "array", element: types.variant } as const;
      if (node.lowerBound === 0) return call(array, file.runtime("ArrayOf"), ...items);
      return call(array, file.runtime("ArrayFrom"), `${node.lowerBound}`, ...items);
    }
    case "arrayBound": {
      const dimension = node.dimension ? [context.fitted(node.dimension, types.long)] : [];
      const [method, free] = node.which === "lower" ? ["LowerBound", "LBound"] : ["UpperBound", "UBound"];
      if (node.array.type.kind === "array") return call(type, member(print(node.array), method), ...dimension);
      return call(type, file.runtime(free), print(node.array), ...dimension);
    }
    case "intrinsic":
      return printIntrinsic(context, node);
    case "guarded": {
      const hoisted = context.body!.hoisted.get(node);
      if (hoisted) return primary(hoisted, type);
      const name = file.runtime(node.fallback ? "HoldsOrFails" : "HoldsWithoutFailing");
      return call(type, name, `() => ${print(node.operand).text}`, ...printPolicy(context, node.policy));
    }
    case "unconverted": {
      const { location, text, reason } = node;
      const name = file.runtime("NotConverted") + (type.kind === "void" ? "" : `<${typeText(file, type)}>`);
      return call(type, name, quote(`${location.file}:${location.line}`), quote(`${text} (${reason})`));
    }
  }
}

export function printPolicy({ body }: Context, policy: GuardPolicy): string[] {
  if (policy === "ignore") return [];
  return [policy === "trap" ? body!.locals.helper("trap") : body!.locals.of(policy)];
}

function printTypeTest(context: Context, { operand, tested }: TypeTest): Code {
  const { file } = context;
  const name = tested.kind === "object" ? classText(file, tested) : typeText(file, tested);
  return call(types.boolean, `${file.runtime("IsInstance")}<${name}>`, context.print(operand));
}

function printConditional(context: Context, node: Conditional): Code {
  const { file } = context;
  const condition = context.print(node.condition);
  const [first, second] = [context.print(node.whenTrue), context.print(node.whenFalse)];
  if (node.type.kind === "object") return conditional(condition, cast(file, first, node.type), second);
  if (isSameInCSharp(first.type, second.type) && first.type.kind !== "object")
    return conditional(condition, first, second);
  const type = withoutEnumeration(node.type);
  return conditional(condition, exactly(file, first, type), exactly(file, second, type));
}

const intrinsicNames = {
  end: "End",
  stop: "Stop",
  raise: "Raise",
  spaces: "Spc",
  tab: "Tab",
  enumerate: "Enumerate",
  moveNext: "MoveNext",
  currentItem: "CurrentItem",
  temporary: "Held",
  keepAlive: "KeepAlive",
  enumerateHeld: "EnumerateHeld",
};

function printIntrinsic(context: Context, { name, type, arguments: list }: Intrinsic): Code {
  const { file } = context;
  const { locals } = context.body!;
  const operands = list.map((each) => context.fitted(each, withoutEnumeration(each.type)));
  switch (name) {
    case "clearError":
      return call(type, `${file.runtime("Err")}.Clear`);
    case "nextZone":
      return primary(file.runtime("NextZone"), type);
    case "trapHandler":
      return primary(`${locals.helper("trap")}.Handler`, types.long);
    case "pushReturn":
      return call(type, `${locals.helper("returns")}.Push`, ...operands);
    case "sweep":
      return call(type, `${locals.helper("scope")}.Sweep`);
    case "swept":
    case "leaveScope": {
      const [value] = operands;
      const callee = `${locals.helper("scope")}.${name === "swept" ? "Swept" : "Result"}`;
      return value.text === "null" ? value : { ...call(value.type, callee, value), concrete: value.concrete };
    }
    case "temporary":
    case "keepAlive":
      return {
        ...call(operands[0].type, file.runtime(intrinsicNames[name]), ...operands),
        concrete: operands[0].concrete,
      };
    case "enumerate":
    case "enumerateHeld":
      return call(
        type,
        file.runtime(intrinsicNames[name]),
        convertCode(file, operands[0], list[0].type, types.variant),
      );
    case "popReturn":
      return call(types.long, file.runtime("PopReturn"), locals.helper("returns"));
    default:
      return call(type, file.runtime(intrinsicNames[name]), ...operands);
  }
}
