import type { Attributes, Module, ModuleKind, Procedure, Project, Visibility } from "../model/declarations.js";
import type { BlankLine, Comment, Positioned } from "../model/statements.js";
import { types } from "../model/types.js";
import type { SourceFile } from "../source/source-file.js";
import type { FillerSyntax } from "../syntax/nodes.js";
import { positionOf, textOf, type ModuleScope } from "./scopes.js";

export function newModule(
  name: string,
  moduleKind: ModuleKind,
  project: Project,
  file: SourceFile | undefined,
  attributes: Attributes,
): Module {
  return {
    kind: "module",
    moduleKind,
    name,
    project,
    file,
    members: [],
    attributes,
    base: undefined,
    implementations: [],
    defaultMember: undefined,
    enumerator: undefined,
    initialize: undefined,
    terminate: undefined,
    defaultInstance: undefined,
    handlers: [],
    layout: undefined,
    qualifiedMembers: new Set(),
  };
}

export const noAttributes: Attributes = new Map();

export function newProcedure(
  name: string,
  role: Procedure["role"],
  module: Module,
  visibility: Visibility,
  { line, column }: Positioned,
): Procedure {
  return {
    kind: "procedure",
    name,
    role,
    module,
    visibility,
    line,
    column,
    endLine: line,
    parameters: [],
    returnType: types.void,
    attributes: noAttributes,
    property: undefined,
    foreign: undefined,
    typedTwin: undefined,
    result: undefined,
    body: [],
    locals: [],
    tally: { statements: 0, converted: 0, causes: [] },
    flow: { trap: false, returnStack: false, dispatch: false },
  };
}

/** Directives, the code that they leave out and declarations that did not parse all stay as comments. */
export function lowerFiller(scope: ModuleScope, syntax: FillerSyntax): Comment | BlankLine {
  const { line, column } = positionOf(scope, syntax);
  if (syntax.kind === "Comment") return { kind: "comment", line, column, text: syntax.text, trailing: syntax.trailing };
  const text = syntax.kind === "BlankLine" ? "" : textOf(scope, syntax);
  if (text.trim() === "") return { kind: "blank", line, column };
  return { kind: "comment", line, column, text: text.replace(/^/gm, " "), trailing: false };
}
