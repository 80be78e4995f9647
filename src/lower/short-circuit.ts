import { actsItself, failsItself, isInert } from "../model/effects.js";
import type { Expression } from "../model/expressions.js";
import { isScalar } from "../model/types.js";
import { forEachOperand } from "../model/walk.js";

/**
 * Whether nobody could tell if the right side of And or Or was left out. Reading a control loads its form, so in
 * `Text1 = "" Or Text2 = ""` only the first reading can do anything.
 */
export function canSkipRight(left: Expression, right: Expression): boolean {
  if (isInert(right)) return true;
  const isIdle = (node: Expression): boolean => !actsItself(node) && !failsItself(node);
  return surelyReadsControl(left) && allButReadings(left, (node) => !actsItself(node)) && allButReadings(right, isIdle);
}

/** Properties of VB's own controls that always have a value. */
const plainProperty = /^(Text|Caption|Value|ListIndex|ListCount|Enabled|Visible)$/;

function readsOwnControl(node: Expression): boolean {
  const isGetter = node.kind === "call" && node.procedure.role === "get" && node.arguments.length === 0;
  if (node.kind !== "variable" && !isGetter) return false;
  const { name, module } = node.kind === "variable" ? node.variable : node.procedure;
  const { object } = node;
  const isOwn = object?.kind === "variable" && object.variable.storage === "control" && object.object?.kind === "me";
  return (
    isOwn &&
    module.project.origin === "library" &&
    module.project.name === "VB" &&
    plainProperty.test(name) &&
    isScalar(node.type)
  );
}

function surelyReadsControl(node: Expression): boolean {
  if (readsOwnControl(node)) return true;
  if (node.kind === "logical" && node.shortCircuit) return surelyReadsControl(node.left);
  if (node.kind === "conditional") return surelyReadsControl(node.condition);
  let reads = false;
  forEachOperand(node, (operand) => (reads ||= surelyReadsControl(operand)));
  return reads;
}

function allButReadings(node: Expression, test: (node: Expression) => boolean): boolean {
  if (readsOwnControl(node)) return true;
  // The default member of an object in a Variant may unload the form.
  let holds = test(node) && (node.type.kind !== "variant" || node.kind === "convert");
  forEachOperand(node, (operand) => (holds &&= allButReadings(operand, test)));
  return holds;
}
