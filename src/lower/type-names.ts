import type { Bound, Module } from "../model/declarations.js";
import { literal } from "../model/build.js";
import type { Expression } from "../model/expressions.js";
import { types, type Type } from "../model/types.js";
import type { AsClauseSyntax, BoundSyntax, ExpressionSyntax, NameSyntax, TypeNameSyntax } from "../syntax/nodes.js";
import { convert } from "./conversions.js";
import { fold } from "./fold.js";
import { invalid } from "./gap.js";
import { suffixTypes } from "./literals.js";
import { key, report, type BodyScope, type ModuleScope, type ProjectScope, type TypeSymbol } from "./scopes.js";
import { isUnknownEnumeration } from "./unknown-enums.js";
import { unknownClass, unknownUse } from "./unknown.js";

export const builtInTypes = new Map<string, Type>([
  ...Object.values(types)
    .filter((type) => type.kind !== "void")
    .map((type): [string, Type] => [key(type.kind), type]),
  ["longptr", types.long],
]);

/** The aliases and bare interfaces of OLE Automation, which a project's own names may hide. */
function automationType(name: string): Type | undefined {
  if (/^(iunknown|idispatch|ienumvariant)$/.test(name)) return types.object;
  if (/^(ole_(cancelbool|enabledefaultbool|optexclusive)|font(bold|italic|underscore|strikethrough))$/.test(name))
    return types.boolean;
  if (/^ole_[xy](pos|size)_container$/.test(name)) return types.single;
  return name.startsWith("ole_") ? types.long : undefined;
}

export function findProject(scope: ProjectScope, name: string): ProjectScope | undefined {
  return [scope, ...scope.visible].find((each) => key(each.project.name) === name || each.aliases.includes(name));
}

/** VBRUN has the colours and key codes too, which are declared once, in VBA. */
export function sharerOf(scope: ProjectScope): ProjectScope | undefined {
  return scope.project.name === "VBRUN" && !scope.loaded ? findProject(scope, "vba") : undefined;
}

/** Each library of controls has its own copy of VBRUN's classes for dragging. */
function dragDataClass(library: ProjectScope, name: string): TypeSymbol | undefined {
  const isCopy = !library.loaded && /^dataobject(files)?$/.test(name);
  return isCopy ? findProject(library, "vbrun")?.types.get(name) : undefined;
}

export function findType(scope: ModuleScope, parts: readonly string[]): TypeSymbol | undefined {
  const names = parts.map(key);
  const last = names[names.length - 1];
  const projects = [scope.project, ...scope.project.visible];
  const inProject = (project: ProjectScope): TypeSymbol | undefined => project.types.get(last);
  if (names.length === 1) return scope.types.get(last) ?? projects.map(inProject).find(Boolean);
  const owner = findProject(scope.project, names[0]);
  const modules = (names.length > 2 ? (owner ? [owner] : []) : projects).map((each) =>
    each.modules.get(names[names.length - 2]),
  );
  return (
    modules.map((module) => module?.types.get(last)).find(Boolean) ??
    (owner && (inProject(owner) ?? sharerOf(owner)?.types.get(last) ?? dragDataClass(owner, last)))
  );
}

export function typeOfSymbol(symbol: TypeSymbol): Type {
  if (symbol.kind === "module") return { kind: "object", class: symbol };
  return symbol.kind === "recordType" ? { kind: "record", record: symbol } : { kind: "long", enumeration: symbol };
}

export function resolveTypeName(scope: ModuleScope, syntax: TypeNameSyntax, mustBeClass = false): Type {
  const parts = syntax.parts.map((part) => part.text);
  const name = parts[parts.length - 1];
  const builtIn = parts.length === 1 && !syntax.parts[0].bracketed ? builtInTypes.get(key(name)) : undefined;
  if (builtIn) return builtIn;
  const symbol = findType(scope, parts);
  // VB has no names for the classes of these collections, so the name is a missing library's.
  const isHidden =
    scope.project.incomplete &&
    symbol?.kind === "module" &&
    symbol.project.name === "VB" &&
    /^(Forms|Controls)$/.test(symbol.name);
  // An Office host's library comes before OLE Automation, and has classes of these names too.
  const isHosts =
    symbol?.kind === "module" &&
    symbol.project.name === "stdole" &&
    /^(font|picture)$/.test(key(parts.join("."))) &&
    !findProject(scope.project, "vb");
  if (symbol && !isHidden && !isHosts) return typeOfSymbol(symbol);
  const automation = automationType(key(name));
  // Another library may declare a bare interface anew, with members that can be implemented.
  const isRedeclared = automation?.kind === "object" && parts.length > 1 && key(parts[0]) !== "stdole";
  if (automation && !isRedeclared) return automation;
  if (!mustBeClass && isUnknownEnumeration(scope, name)) return types.long;
  const inferred = unknownClass(scope.project, parts.length > 1 ? parts[0] : undefined, name);
  report(scope, unknownUse(inferred, inferred.name), syntax);
  return { kind: "object", class: inferred };
}

export function libraryClass(scope: ModuleScope, library: string, name: string): Module | undefined {
  return findProject(scope.project, key(library))?.modules.get(key(name))?.module;
}

export function resolveClass(scope: ModuleScope, syntax: TypeNameSyntax): Module {
  const type = resolveTypeName(scope, syntax, true);
  if (type.kind !== "object" || !type.class) throw invalid("A class is needed here.", syntax);
  return type.class;
}

/** The type of a name that has no `As`. */
export function implicitType(scope: ModuleScope, name: NameSyntax): Type {
  return name.suffix ? suffixTypes[name.suffix] : (scope.defaultTypes.get(key(name.text[0] ?? "")) ?? types.variant);
}

export function declaredType(
  scope: BodyScope,
  name: NameSyntax,
  as: AsClauseSyntax | undefined,
  isArray = false,
): Type {
  const element = as ? typeOfClause(scope, as) : implicitType(scope.module, name);
  return (isArray || as?.isArray) && element.kind !== "any" ? { kind: "array", element } : element;
}

export function typeOfClause(scope: BodyScope, as: AsClauseSyntax): Type {
  if (!as.length) return resolveTypeName(scope.module, as.type, as.isNew);
  const length = Number(fold(constantLong(scope, as.length))!.value);
  if (length < 1 || length > 65535) throw invalid("A fixed-length string has from 1 to 65535 characters.", as.length);
  return { kind: "string", length };
}

function constantLong(scope: BodyScope, syntax: ExpressionSyntax): Expression {
  const value = convert(scope.value(syntax), types.long);
  if (!fold(value)) throw invalid("A constant is needed here.", syntax);
  return value;
}

export function lowerBounds(
  scope: BodyScope,
  bounds: readonly BoundSyntax[],
  lower: (scope: BodyScope, syntax: ExpressionSyntax) => Expression = constantLong,
): Bound[] {
  return bounds.map((bound) => ({
    lower: bound.lower ? lower(scope, bound.lower) : literal(scope.module.arrayBase, types.long),
    upper: lower(scope, bound.upper),
  }));
}
