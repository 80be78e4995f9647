/** `#If` and `#Const`. They are read wherever a line may start, so they can cut across any block. */
import { evaluate, evaluateCondition } from "./conditional-values.js";
import { parseExpression } from "./expressions.js";
import { parseName } from "./names.js";
import type { FillerSyntax } from "./nodes.js";
import type { OpenConditional, Parser } from "./parser.js";

export interface FillerList {
  push(item: FillerSyntax): void;
}

/** Reads a directive, and the lines that it leaves out. */
export function readDirective(parser: Parser, items: FillerList): void {
  const { start } = parser;
  // A branch whose directive does not parse is left out.
  const state = { active: true };
  try {
    parser.advance();
    applyDirective(parser, start, state);
    if (!parser.atLineEnd()) parser.expected("the end of the line");
    parser.skipLine();
    items.push({ kind: "Directive", start, end: parser.lastEnd });
  } catch (caught) {
    const message = parser.recover(caught);
    parser.structureFault ??= message;
    parser.skipLine();
    items.push(parser.errorFrom(start, message));
  }
  if (!state.active) skipInactive(parser, items);
}

function applyDirective(parser: Parser, start: number, state: { active: boolean }): void {
  if (parser.take("Const")) {
    defineConstant(parser, true);
  } else if (parser.take("EndIf") || (parser.take("End") && (parser.take("If") || parser.expected('"If"')))) {
    if (!parser.conditionals.pop()) parser.fail('"#End If" has no "#If" before it.', start);
  } else {
    if (parser.at("If")) parser.conditionals.push({ start, taken: false, sawElse: false });
    else if (!parser.at("Else") && !parser.at("ElseIf")) parser.expected('"If", "ElseIf", "Else", "End If" or "Const"');
    const open = parser.conditionals.at(-1) ?? parser.fail(`"#${parser.kind}" has no "#If" before it.`, start);
    state.active = false;
    if (open.sawElse) parser.fail(`"#${parser.kind}" cannot follow "#Else".`, start);
    state.active = isBranchActive(parser, open);
    open.taken ||= state.active;
  }
}

/** A name may be defined only once in a module. Where it is not, an active definition wins. */
function defineConstant(parser: Parser, active: boolean): void {
  const name = parseName(parser).text.toLowerCase();
  parser.expect("=");
  const value = evaluate(parser, parseExpression(parser));
  if (active || !parser.moduleConstants.has(name)) parser.constants.set(name, value);
  parser.moduleConstants.add(name);
}

/** A `#Const` counts even in lines that are left out (MS-VBAL 3.4.1), though nothing there has to parse. */
function defineInactiveConstant(parser: Parser): void {
  parser.advance();
  parser.advance();
  try {
    defineConstant(parser, false);
  } catch (caught) {
    parser.dismiss(caught);
  }
}

function isBranchActive(parser: Parser, open: OpenConditional): boolean {
  open.sawElse = parser.at("Else") && parser.peek() !== "If";
  if (parser.take("Else") && open.sawElse) return !open.taken;
  parser.advance();
  const condition = parseExpression(parser);
  parser.expect("Then");
  return !open.taken && evaluateCondition(parser, condition);
}

/** Moves to the next directive of the innermost `#If`. */
function skipInactive(parser: Parser, items: FillerList): void {
  parser.takeNewline();
  const start = parser.lastEnd;
  for (let depth = 0; !parser.at("endOfFile"); parser.takeNewline()) {
    if (parser.at("directive")) {
      const word = parser.peek();
      const closes = word === "End" || word === "EndIf";
      if (depth === 0 && (closes || word === "Else" || word === "ElseIf")) break;
      if (word === "If") depth++;
      else if (closes) depth--;
      else if (word === "Const") defineInactiveConstant(parser);
    }
    parser.skipLine();
  }
  if (parser.lastEnd > start) items.push({ kind: "Inactive", start, end: parser.lastEnd });
}

/** At the end of the file, reports the outermost `#If` that is still open. */
export function closeConditionals(parser: Parser, items: FillerList): void {
  if (parser.conditionals.length === 0) return;
  const message = 'This "#If" has no "#End If".';
  parser.report(parser.conditionals[0].start, message);
  items.push(parser.errorFrom(parser.lastEnd, message));
}
