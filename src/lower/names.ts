import { literal, use } from "../model/build.js";
import type { Module, Property, Variable } from "../model/declarations.js";
import type { Expression } from "../model/expressions.js";
import { ancestry, fieldsOf } from "../model/members.js";
import { isNumeric, isScalar, typeName, types, type Type } from "../model/types.js";
import type { NameSyntax } from "../syntax/nodes.js";
import { builtInNames } from "./built-ins.js";
import { apply, checkSupport, index } from "./calls.js";
import { box, convert } from "./conversions.js";
import { Gap, invalid } from "./gap.js";
import { accessorsOf, findMember, isPrivate, ownerOf } from "./members.js";
import {
  key,
  rememberingLast,
  type Binding,
  type BodyScope,
  type NameUse,
  type ProjectScope,
  type ValueSymbol,
} from "./scopes.js";
import { findProject, findType, implicitType, sharerOf } from "./type-names.js";
import { inferMember, isInferred, unknownGlobal } from "./unknown.js";
import { checkDeclaration, declareVariable, useConstant } from "./variables.js";

export function me(scope: BodyScope): Expression {
  const { module } = scope.module;
  if (module.moduleKind === "standard") throw invalid("Me is only known in a class or form.");
  return { kind: "me", type: scope.module.selfType };
}

/** `instance` gives the object, should the symbol belong to one. */
function bindSymbol(scope: BodyScope, symbol: ValueSymbol, name: NameSyntax, instance: () => Expression): Binding {
  const { program } = scope.module.project;
  if (symbol.kind === "constant") return { kind: "value", value: useConstant(scope, symbol, name) };
  const isShared = ownerOf(symbol).moduleKind === "standard" || (symbol.kind === "procedure" && symbol.foreign);
  if (symbol.kind !== "variable")
    return { kind: "callable", member: symbol, object: isShared ? undefined : instance() };
  checkDeclaration(program, symbol, name);
  checkSupport(scope, symbol, name);
  const isField = !isShared && (symbol.storage === "module" || symbol.storage === "control");
  return { kind: "value", value: isField ? use(symbol, instance()) : useVariable(scope, symbol) };
}

function useVariable(scope: BodyScope, variable: Variable): Expression {
  const type = variable.storage === "local" ? scope.singleTyped?.get(key(variable.name)) : undefined;
  if (!type) return use(variable);
  variable.type = type;
  return box(use(variable));
}

/** A library may have `Left` and `Left$`, or only one of them for both. */
function lookUp(values: ReadonlyMap<string, ValueSymbol>, name: NameSyntax): ValueSymbol | undefined {
  const plain = key(name.text);
  return name.suffix === "$"
    ? (values.get(withDollar(plain)) ?? values.get(plain))
    : (values.get(plain) ?? values.get(withDollar(plain)));
}

/** Making the same key anew for each library would take longer than looking it up. */
const withDollar = rememberingLast((plain) => `${plain}$`);

/** The other modules of our libraries only arrange their declarations, and must not take a name from the program. */
function isNamedInVb({ name, project }: Module): boolean {
  return (
    project.origin !== "library" ||
    /^(Constants|Conversion|DateTime|FileSystem|Financial|Information|Interaction|Math|Strings|StdFunctions)$/.test(
      name,
    )
  );
}

function bindInProject(
  scope: BodyScope,
  project: ProjectScope,
  name: NameSyntax,
  nameUse: NameUse,
  qualified: boolean,
): Binding | undefined {
  const module = project.modules.get(key(name.text));
  const instance = module?.module.defaultInstance;
  if (instance) return { kind: "value", value: use(instance) };
  const isOther = project.globals.size > 0 && project !== scope.module.project;
  const symbol = lookUp(project.values, name) ?? (isOther ? lookUp(project.globals, name) : undefined);
  // A library's module must not hide its global of the same name.
  const prefersModule =
    nameUse === "qualifier" &&
    module?.module.moduleKind === "standard" &&
    (project.loaded || (!symbol && isNamedInVb(module.module)));
  if (prefersModule) return { kind: "module", scope: module };
  if (builtInNames.has(key(name.text)) && key(project.project.name) === "vba") {
    return { kind: "builtIn", name: name.text, qualified };
  }
  return symbol && bindSymbol(scope, symbol, name, () => use(ownerOf(symbol).defaultInstance!));
}

export function bindName(scope: BodyScope, name: NameSyntax, nameUse: NameUse): Binding {
  const { module } = scope;
  const wanted = key(name.text);
  const local = scope.locals.get(wanted);
  // With arguments, a function's own name is a call of it.
  const recurses = local?.kind === "variable" && local.storage === "result" && nameUse === "called";
  const declared = (recurses ? undefined : local) ?? module.values.get(wanted) ?? inheritedMember(scope, name, nameUse);
  const own = declared && name.suffix === "$" && isNumber(declared) ? undefined : declared;
  if (own && !(nameUse === "qualifier" && cannotQualify(own))) return bindSymbol(scope, own, name, () => me(scope));
  const base = module.module.base;
  if (base && key(base.name) === wanted)
    return { kind: "value", value: convert(me(scope), { kind: "object", class: base }) };
  const ownType = nameUse === "qualifier" ? module.types.get(wanted) : undefined;
  const shared = ownType && module.project.values.get(wanted);
  if (ownType?.kind === "enumeration" && shared && cannotQualify(shared))
    return { kind: "enumeration", enumeration: ownType };
  const near =
    bindInProject(scope, module.project, name, nameUse, false) ??
    (nameUse === "qualifier" ? bindQualifier(scope, name, true) : undefined);
  if (near) return near;
  for (const project of module.project.visible) {
    const binding = bindInProject(scope, project, name, nameUse, false);
    if (binding) return binding;
  }
  const qualifier = nameUse === "qualifier" ? bindQualifier(scope, name, false) : undefined;
  return qualifier ?? (own ? bindSymbol(scope, own, name, () => me(scope)) : bindUndeclared(scope, name, nameUse));
}

/** What a user control gets from its form, and its own code does not see without `Extender`. */
const extenderOnly =
  /^(index|left|top|visible|move|zorder|container|tooltiptext|tabindex|tabstop|align|drag|default|cancel|object|data\w+)$/;

function inheritedMember(scope: BodyScope, name: NameSyntax, nameUse: NameUse): ValueSymbol | undefined {
  const { module, project } = scope.module;
  const wanted = key(name.text);
  // In a form, Left alone is the property, and Left with arguments the function.
  if (wanted === "left" && (nameUse === "called" || name.suffix === "$")) return undefined;
  if (module.moduleKind === "userControl" && extenderOnly.test(wanted)) return undefined;
  return findMember(project.program, module.base, nameInside(module, name.text));
}

/** To its own code, a user control's size is in twips; to its form, in the container's scale. */
function nameInside({ moduleKind }: Module, name: string): string {
  return moduleKind === "userControl" && /^(Width|Height)$/i.test(name) ? `${name}InTwips` : name;
}

/** A number named Left does not hide `Left$`. */
function isNumber(symbol: ValueSymbol): boolean {
  const type =
    symbol.kind === "property" ? symbol.get?.returnType : symbol.kind === "variable" ? symbol.type : undefined;
  return type !== undefined && isNumeric(type);
}

/** Such a symbol does not hide a module or an enum of the same name before a dot. */
function cannotQualify(symbol: ValueSymbol): boolean {
  if (symbol.kind === "variable") return isScalar(symbol.type);
  return symbol.kind === "constant" || (symbol.kind === "procedure" && symbol.role === "sub");
}

function bindQualifier(scope: BodyScope, name: NameSyntax, ownOnly: boolean): Binding | undefined {
  const type = findType(scope.module, [name.text]);
  const own = scope.module.project;
  if (type?.kind === "enumeration" && (!ownOnly || type.module.project === own.project))
    return { kind: "enumeration", enumeration: type };
  const project = findProject(own, key(name.text));
  if (project && (!ownOnly || project === own)) return { kind: "project", scope: project };
  if (type?.kind !== "module" || ownOnly) return undefined;
  // A report designer's `Fields`, or Excel's `Columns`, has the name of a class of ours.
  if (own.incomplete && type.project.origin !== "source") return undefined;
  const module = own.program.modules.get(type);
  return module && { kind: "module", scope: module };
}

/** The prefixes that type libraries give their constants. */
const libraryConstant =
  /^(ad|db|dbg|xl|wd|ol|mso|pp|ac|cdl|lvw|tvw|flex|sbr|tbr|cc|cc2|rtf|sck|com|crpt|rpt|ss|mci|msk|dtp|mvw|tab|ic|fm|vb)[A-Z][a-z]/;

function bindUndeclared(scope: BodyScope, name: NameSyntax, nameUse: NameUse): Binding {
  const { module, procedure } = scope;
  const { program, incomplete } = module.project;
  const canBeImplicit = !module.explicit && procedure !== undefined && nameUse !== "called" && !name.bracketed;
  const looksForeign = nameUse === "qualifier" || libraryConstant.test(name.text);
  if (canBeImplicit && (scope.assigned.has(key(name.text)) || !(incomplete && looksForeign))) {
    return { kind: "value", value: useVariable(scope, declareImplicit(scope, name, implicitType(module, name))) };
  }
  const base = module.module.base;
  if (base && isInferred(program, base)) {
    return bindInferred(scope, inferMember(program, base, name.text), me(scope), name);
  }
  if (incomplete) return bindInferred(scope, unknownGlobal(module.project, name.text), undefined, name);
  throw new Gap("unresolved-name", `${name.text} is not declared.`, { span: name, subject: name.text });
}

/** It is reported at once, so that the missing library counts as the cause whatever else is wrong with the statement. */
function bindInferred(scope: BodyScope, member: Property, object: Expression | undefined, name: NameSyntax): Binding {
  checkSupport(scope, member.get!, name);
  return { kind: "callable", member, object };
}

export function declareImplicit(scope: BodyScope, name: NameSyntax, type: Type): Variable {
  const variable = declareLocal(scope, name, false);
  variable.type = type;
  variable.implicit = true;
  return variable;
}

export function declareLocal(scope: BodyScope, name: NameSyntax, isStatic: boolean): Variable {
  const variable = declareVariable(scope.module, name, isStatic || scope.allStatic ? "static" : "local", "private");
  variable.procedure = scope.procedure;
  scope.procedure!.locals.push(variable);
  scope.locals.set(key(name.text), variable);
  return variable;
}

function notFound(name: NameSyntax, owner: string): Gap {
  return new Gap("unresolved-name", `${owner} has no member named ${name.text}.`, {
    span: name,
    subject: `${owner}.${name.text}`,
  });
}

export function bindMember(scope: BodyScope, target: Binding, name: NameSyntax, nameUse: NameUse): Binding {
  switch (target.kind) {
    case "project": {
      const found = bindInProject(scope, target.scope, name, nameUse, true);
      const type = target.scope.types.get(key(name.text));
      if (found) return found;
      if (type?.kind === "enumeration") return { kind: "enumeration", enumeration: type };
      const isVba = target.scope.project.name === "VBA" && !target.scope.loaded;
      if (isVba && nameUse === "qualifier" && /^(Global|_HiddenModule)$/i.test(name.text)) return target;
      if (target.scope.project.name === "VB" && key(name.text) === "global") {
        if (nameUse === "qualifier") return target;
        const cause = { span: name, subject: "VB", detail: "Global" };
        throw new Gap("unsupported-member", "The runtime does not have VB.Global as an object.", cause);
      }
      const sharer = sharerOf(target.scope);
      if (sharer) return bindMember(scope, { kind: "project", scope: sharer }, name, nameUse);
      throw notFound(name, target.scope.project.name);
    }
    case "module": {
      const { module, project, values } = target.scope;
      const symbol = lookUp(values, name);
      const type = target.scope.types.get(key(name.text));
      if (builtInNames.has(key(name.text)) && key(project.project.name) === "vba") {
        return { kind: "builtIn", name: name.text, qualified: true };
      }
      if (type?.kind === "enumeration" && nameUse === "qualifier") return { kind: "enumeration", enumeration: type };
      // Our declarations are not spread over modules quite as VB's are.
      if (!symbol && module.project.origin === "library" && module.moduleKind === "standard")
        return bindMember(scope, { kind: "project", scope: project }, name, nameUse);
      if (!symbol || (isPrivate(symbol) && target.scope !== scope.module)) throw notFound(name, module.name);
      module.qualifiedMembers.add(symbol);
      return bindSymbol(scope, symbol, name, () => {
        throw invalid(`${module.name} is a class; ${name.text} needs an object.`, name);
      });
    }
    case "enumeration": {
      const { members, name: owner } = target.enumeration;
      const constant = members.find((each) => each.kind === "constant" && key(each.name) === key(name.text));
      if (constant?.kind !== "constant") throw notFound(name, owner);
      return { kind: "value", value: useConstant(scope, constant, name) };
    }
    default: {
      const value = apply(scope, target, undefined, name);
      // Only `Error$` is declared, but `Error` gives a Variant: `Error.Raise` compiles, and fails when it runs.
      const isVariant = target.kind === "callable" && target.member.name.endsWith("$");
      return bindMemberOfValue(scope, isVariant ? box(value) : value, name);
    }
  }
}

export function bindMemberOfValue(scope: BodyScope, object: Expression, name: NameSyntax): Binding {
  const { type } = object;
  if (type.kind === "record") {
    const wanted = key(name.text);
    const field = fieldsOf(type.record).find((each) => key(each.name) === wanted);
    if (!field) throw notFound(name, type.record.name);
    checkDeclaration(scope.module.project.program, field, name);
    return { kind: "value", value: { kind: "field", type: field.type, record: object, field } };
  }
  if (type.kind !== "object" && type.kind !== "variant")
    throw invalid(`A value of type ${typeName(type)} has no members.`, name);
  if (type.kind !== "object" || !type.class) return { kind: "late", object, name: name.text };
  return bindMemberOfClass(scope, object, type.class, name);
}

/** DAO takes any other name for a field, so `Data1.Recordset.Price` means `Data1.Recordset!Price`. */
const undeclaredInDao =
  /^(Batch(CollisionCount|Collisions|Size)|CacheStart|Cancel|Connection|Indexes|Parent|RecordStatus|StillExecuting|UpdateOptions)$/i;

function bindMemberOfClass(scope: BodyScope, object: Expression, owner: Module, name: NameSyntax): Binding {
  const { program } = scope.module.project;
  const { module } = scope.module;
  const own =
    object.kind === "convert" && object.operand.kind === "me" ? scope.module.values.get(key(name.text)) : undefined;
  if (own?.kind === "variable" && own.storage === "control") return bindSymbol(scope, own, name, () => me(scope));
  const found = findMember(program, owner, owner === module.base ? nameInside(module, name.text) : name.text);
  // After a dot, a form's own Left wins over a control named Left, which `!` reaches.
  const isControl = found?.kind === "variable" && found.storage === "control" && owner.moduleKind === "form";
  const hidden = isControl ? findMember(program, owner.base, name.text) : undefined;
  const symbol = hidden && cannotQualify(hidden) ? hidden : found;
  const inferred = ancestry(owner).find((module) => isInferred(program, module));
  // What the form cannot do for a control that is not there is left to that control's stub.
  const isLacking =
    inferred === owner &&
    symbol !== undefined &&
    symbol.kind !== "constant" &&
    (symbol.kind === "variable" ? [symbol] : accessorsOf(symbol)).some(
      (each) => program.support.supportsMember?.(each) === false,
    );
  if (symbol && !isLacking) return bindSymbol(scope, symbol, name, () => object);
  if (inferred) return bindInferred(scope, inferMember(program, inferred, name.text), object, name);
  if (owner.attributes.get("vb_extensible") === true) return { kind: "late", object, name: name.text };
  if (owner.project.origin !== "library") throw notFound(name, owner.name);
  if (owner.project.name === "DAO" && owner.name === "Recordset" && !undeclaredInDao.test(name.text)) {
    const operand = { value: literal(name.text, types.string), span: name };
    return { kind: "value", value: index(scope, object, [operand], name) };
  }
  const detail = `${owner.name}.${name.text}`;
  throw new Gap("unsupported-member", `${detail} is not among the known members of ${owner.name}.`, {
    span: name,
    subject: owner.project.name,
    detail,
  });
}
