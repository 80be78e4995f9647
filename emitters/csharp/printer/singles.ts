import type { Convert, Expression } from "../../../src/model/expressions.js";
import { types } from "../../../src/model/types.js";
import { binary, call, Level, type Code } from "./code.js";
import type { Context } from "./context.js";

// VB works on Singles in a wider type, and rounds when it stores. One sum, difference or product of floats is the same
// whether it is rounded once or by way of a double, so it needs no double.

const signs: Partial<Record<string, string>> = { add: "+", subtract: "-", multiply: "*" };

/** Adding less than this to the greatest float still rounds to it. */
const harmless = 2 ** 100;

/** The operand before it was widened, if a float holds it exactly. */
function narrowed(node: Expression): Expression | undefined {
  if (node.kind === "convert" && node.mode === "lossless") return narrowed(node.operand);
  if (node.kind === "literal")
    return typeof node.value === "number" && Math.fround(node.value) === node.value
      ? { ...node, type: types.single }
      : undefined;
  return ["single", "integer", "byte"].includes(node.type.kind) ? node : undefined;
}

function isStep(node: Expression): boolean {
  return node.kind === "literal" && node.value !== 0 && Math.abs(Number(node.value)) < harmless;
}

/** Nothing where the conversion is not of one such operation. */
export function printSingleOperation(context: Context, { type, operand: node }: Convert): Code | undefined {
  if (type.kind !== "single" || node.kind !== "arithmetic" || node.type.kind !== "double") return undefined;
  const [sign, first, second] = [signs[node.operator], narrowed(node.left), narrowed(node.right)];
  if (!sign || !first || !second) return undefined;
  const isFloat = (side: Expression): boolean => side.type.kind === "single" && side.kind !== "literal";
  if (!isFloat(first) && !isFloat(second)) return undefined;
  const [left, right] = [first, second].map((side) =>
    side.kind === "literal" ? context.fitted(side) : isFloat(side) ? context.exact(side) : context.print(side),
  );
  const code = binary(left, sign, right, sign === "*" ? Level.multiplicative : Level.additive, type);
  const cannotOverflow = sign !== "*" && (isStep(first) || isStep(second));
  return cannotOverflow ? code : call(type, context.file.runtime("CSng"), code);
}
