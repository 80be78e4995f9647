import { constantValue } from "../../model/build.js";
import type { ControlLayout, Program } from "../../model/declarations.js";
import type { Expression } from "../../model/expressions.js";
import { sourceModules, sourceProcedures } from "../../model/members.js";
import { mentionsIn } from "../../model/mentions.js";
import type { Positioned } from "../../model/statements.js";
import { walkOwnExpressions } from "../../model/walk.js";
import type { Location } from "../../source/diagnostic.js";

export interface PlacedText extends Location {
  readonly text: string;
}

/** One line with a dot or a backslash, and with nothing that Windows refuses in a path. */
const pathLike = /^(?=.*[.\\])[^<>|"\p{Cc}]{2,260}$/u;

function patternOf(node: Expression): string {
  if (node.kind === "convert") return patternOf(node.operand);
  if (node.kind === "concatenate") return node.parts.map(patternOf).join("");
  if (node.kind === "arithmetic" && node.operator === "concatenate")
    return patternOf(node.left) + patternOf(node.right);
  const value = constantValue(node);
  return typeof value === "string" ? value : "*";
}

/**
 * The strings of a program that may be paths, with a star for each part that is known only at run time:
 * `App.Path & "\cards\" & n & ".bmp"` gives `*\cards\*.bmp`.
 */
export function namedPaths(program: Program): PlacedText[] {
  const found = new Map<string, PlacedText>();
  const add = (raw: string, file: string, line: number, column: number): void => {
    if (found.has(raw) || !pathLike.test(raw)) return;
    found.set(raw, { text: raw.trim().replace(/\*+/g, "*"), file, line, column });
  };
  for (const procedure of sourceProcedures(program)) {
    // A part of a path, such as a folder, says less than the whole.
    const parts = new Set<Expression>();
    const note = (node: Expression, { line, column }: Positioned): void => {
      const isJoin = node.kind === "concatenate" || (node.kind === "arithmetic" && node.operator === "concatenate");
      if (!isJoin && (node.type.kind !== "string" || typeof constantValue(node) !== "string")) return;
      const pattern = patternOf(node);
      if (isJoin && pathLike.test(pattern))
        for (const part of node.kind === "concatenate" ? node.parts : [node.left, node.right])
          parts.add(part.kind === "convert" ? part.operand : part);
      if (!parts.has(node)) add(pattern, procedure.module.file!.path, line, column);
    };
    for (const statement of mentionsIn(procedure).withText)
      walkOwnExpressions(statement, (node) => note(node, statement));
  }
  const addDesigned = ({ properties, children, line }: ControlLayout, file: string): void => {
    for (const { name, value } of properties)
      if (value.kind === "text" && !/^(Caption|ToolTipText)$/i.test(name)) add(value.value, file, line, 1);
    for (const child of children) addDesigned(child, file);
  };
  for (const { layout, file } of sourceModules(program)) if (layout) addDesigned(layout, file!.path);
  return [...found.values()];
}
