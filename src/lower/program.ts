import type { LibraryCatalog, LibrarySource } from "../libraries/catalog.js";
import type { Entry, Procedure, Program, Project } from "../model/declarations.js";
import type { LoadedModule, LoadedProject, Reference, Workspace } from "../project/loaded.js";
import { InputError, type Diagnostic } from "../source/diagnostic.js";
import { lowerBody, newBodyScope } from "./bodies.js";
import { projectsSeen } from "./groups.js";
import { completeModules, declareLibrary, declareModules, newProjectScope } from "./projects.js";
import { key, type ProgramScope, type ProjectScope, type TargetSupport } from "./scopes.js";
import { blameOnlyLibrary } from "./unknown.js";

export interface LowerOptions {
  readonly catalog: LibraryCatalog;
  readonly support?: TargetSupport;
  /** `Module.Procedure`, or a procedure's name alone. It replaces the project's startup object. */
  readonly entry?: string;
}

/** Binds every name and makes every one of VB's decisions explicit. What it cannot do becomes a diagnostic. */
export function lowerProgram(workspace: Workspace, options: LowerOptions): Program {
  const program: ProgramScope = {
    catalog: options.catalog,
    support: options.support ?? {},
    diagnostics: new Map(),
    modules: new Map(),
    libraries: new Map(),
    unknownLibraries: new Map(),
    inferred: new Map(),
    unknownEnumerations: new Map(),
    pendingConstants: new Map(),
    brokenVariables: new Map(),
    declareLibrary: (source) => declareLibrary(program, source),
    bodyScope: newBodyScope,
  };
  const lacksFiles = workspace.diagnostics.some(
    (diagnostic) => diagnostic.code === "missing-file" && isSourceName(diagnostic),
  );
  const scopes = workspace.projects.map((loaded) => openProject(program, workspace, loaded, lacksFiles));
  const seen = projectsSeen(workspace.projects);
  for (const scope of scopes)
    scope.visible.push(...scopes.filter((other) => seen.get(scope.loaded!)!.has(other.loaded!)));
  const modules = scopes.flatMap((scope) => declareModules(scope, scope.loaded!.modules));
  completeModules(modules);
  for (const { scope, bodies } of modules) {
    for (const [procedure, syntax] of bodies) lowerBody(scope, procedure, syntax);
  }
  const references = new Set(scopes.flatMap(({ project }) => project.settings!.unknownReferences));
  if (references.size === 1 && !lacksFiles) blameOnlyLibrary(program);
  const diagnostics = [...workspace.diagnostics, ...program.diagnostics.values()];
  const entry =
    options.entry === undefined ? startupOf(scopes[0], diagnostics) : findEntry(scopes, options.entry, workspace.name);
  return {
    name: workspace.name,
    projects: scopes.map((scope) => scope.project),
    libraries: [
      ...[...program.libraries.values()].flatMap(({ project, lacking }) => [project, lacking?.project ?? []].flat()),
      ...program.unknownLibraries.values(),
    ],
    entry,
    diagnostics,
    lateBinding: { names: new Set(), anyName: false, reached: new Set() },
  };
}

function isSourceName({ message }: Diagnostic): boolean {
  return !/\.(frx|ctx|dox|pgx|dsx|res)\b/i.test(message);
}

/** VBA comes before VB, and both before any reference. */
const leadingLibraries = ["VBA", "VBRUN", "VB"];

function openProject(
  program: ProgramScope,
  workspace: Workspace,
  loaded: LoadedProject,
  lacksFiles: boolean,
): ProjectScope {
  const { references, dialect } = loaded;
  const libraryOf = ({ guid }: Reference): LibrarySource | undefined =>
    program.catalog.find((source) => guid !== undefined && source.guids.includes(guid));
  const isSibling = (reference: Reference): boolean =>
    workspace.projects.some((other) => key(other.path).split("/").at(-1) === key(reference.fileName));
  const unknown = (references ?? []).filter((reference) => !libraryOf(reference) && !isSibling(reference));
  const { path, kind, codePage, checksOverflow, properties, resources } = loaded;
  const unknownReferences = unknown.map((reference) => reference.description || reference.fileName);
  const settings = { path, kind, dialect, codePage, checksOverflow, properties, unknownReferences, resources };
  const project: Project = { kind: "project", name: loaded.name, origin: "source", modules: [], settings };
  const scope = newProjectScope(program, project, loaded);
  scope.incomplete = lacksFiles || unknown.length > 0 || !references || dialect === "vba";
  // Office has no VB library: its forms and controls are others.
  const isOffice = dialect === "vba" && (references !== undefined || loaded.modules.some(needsOffice));
  const isSeen = (source: LibrarySource): boolean => !(isOffice && /^(VB|VBRUN)$/.test(source.name));
  const sources = new Set([
    ...leadingLibraries.flatMap((name) => program.catalog.filter((source) => source.name === name)),
    ...program.catalog.filter((source) => source.implicit),
    ...(references
      ? references.flatMap((reference) => libraryOf(reference) ?? [])
      : mentionedLibraries(program.catalog, loaded)),
  ]);
  scope.visible.push(...[...sources].filter(isSeen).map((source) => program.declareLibrary(source)));
  return scope;
}

/** Loose modules without such a sign may come from VB6, and so see its library. */
function needsOffice({ kind, file }: LoadedModule): boolean {
  return (
    kind === "document" || /^(?:Option Compare Database|[^'"\r\n]*\bThis(?:Workbook|Document)\.)/im.test(file.text)
  );
}

/** In Access, a plain `Recordset` is DAO's. */
function mentionedLibraries(catalog: LibraryCatalog, loaded: LoadedProject): LibrarySource[] {
  const isAccess = loaded.modules.some(({ file }) => /^Option Compare Database/im.test(file.text));
  const rank = ({ name }: LibrarySource): number => (isAccess && name === "DAO" ? 0 : 1);
  return catalog.filter((source) => isMentioned(source, loaded)).sort((a, b) => rank(a) - rank(b));
}

/** Loose sources have no references, so they see each library that they name, or one of whose classes they name. */
function isMentioned(source: LibrarySource, { modules }: LoadedProject): boolean {
  const names = [source.name, ...source.aliases, ...source.classNames];
  const pattern = new RegExp(
    `\\b(?:As|New|Is|Begin)\\s+(?:${names.map((name) => name.replace(/\W/g, ".")).join("|")})\\b`,
    "i",
  );
  return modules.some((module) => pattern.test(module.file.text));
}

function canStart(procedure: Procedure): boolean {
  const isCallable = procedure.role === "sub" || procedure.role === "function";
  return isCallable && !procedure.foreign && procedure.parameters.every((each) => each.optional || each.paramArray);
}

function proceduresNamed(scope: ProjectScope, name: string, moduleName?: string): Procedure[] {
  return [...scope.modules.values()]
    .filter(
      ({ module }) =>
        module.moduleKind === "standard" && (moduleName === undefined || key(module.name) === key(moduleName)),
    )
    .flatMap(({ values }) => values.get(key(name)) ?? [])
    .filter((symbol): symbol is Procedure => symbol.kind === "procedure" && canStart(symbol));
}

function findEntry(scopes: readonly ProjectScope[], entry: string, programName: string): Entry {
  const [name, moduleName] = entry.split(".").reverse();
  const [procedure] = scopes.flatMap((scope) => proceduresNamed(scope, name, moduleName));
  if (!procedure)
    throw new InputError(`${programName}: no standard module has a procedure ${entry} that needs no arguments`);
  return { kind: "procedure", procedure };
}

function startupOf(scope: ProjectScope, diagnostics: Diagnostic[]): Entry | undefined {
  const { startup, kind, path } = scope.loaded!;
  if (startup === undefined) return undefined;
  const form = scope.modules.get(key(startup))?.module;
  if (form?.defaultInstance) return { kind: "form", form };
  const [procedure] = key(startup) === "sub main" ? proceduresNamed(scope, "Main") : [];
  if (procedure) return { kind: "procedure", procedure };
  if (kind !== "exe") return undefined;
  // A form that was renamed outside its project leaves the old name here.
  const forms = scope.project.modules.filter(
    ({ moduleKind, defaultInstance }) => moduleKind === "form" && defaultInstance,
  );
  const only = forms.length === 1 && key(startup) !== "sub main" ? forms[0] : undefined;
  const message = `The project starts with ${startup}, which is not there${only ? `; its only form, ${only.name}, is shown instead` : ""}.`;
  diagnostics.push({ code: "unresolved-name", message, file: path, line: 1, column: 1, subject: startup });
  return only && { kind: "form", form: only };
}
