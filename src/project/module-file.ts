import type { DesignerControl } from "../source/designer.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { SourceFile } from "../source/source-file.js";
import { extensionOf, stemOf } from "../source/windows-path.js";
import { parseSource } from "../syntax/parse.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { dataEnvironmentCode } from "./data-environment.js";
import { DesignerReader, type ResourceFiles } from "./designer-tree.js";
import { vbNetDiagnostic } from "./foreign-text.js";
import type { LoadedModule, LoadedModuleKind, LoadOptions } from "./loaded.js";

export type Defines = NonNullable<LoadOptions["defines"]>;

export const predefined: Readonly<Record<"vb6" | "vba", Defines>> = {
  vb6: { Win32: true, Win16: false },
  vba: { Win32: true, Win16: false, VBA6: true, VBA7: true, Win64: false, Mac: false },
};

/** Only VB6 has designers of its own classes; a UserForm opens with a GUID. */
export function dialectOf(texts: readonly string[]): "vb6" | "vba" {
  return texts.some((text) => /^Begin VB\.\w+ /im.test(text)) ? "vb6" : "vba";
}

/** A later constant replaces an earlier one of the same name in any letter case. */
export function mergeDefines(...layers: (Defines | undefined)[]): Defines {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
}

export const kindOfExtension: ReadonlyMap<string, LoadedModuleKind> = new Map([
  ["bas", "standard"],
  ["vba", "standard"],
  ["cls", "class"],
  ["doccls", "document"],
  ["frm", "form"],
  ["ctl", "userControl"],
  ["dob", "userDocument"],
  ["pag", "propertyPage"],
  ["dsr", "designer"],
]);

const kindOfDesigner = new Map<string, LoadedModuleKind>([
  ["vb.form", "form"],
  ["vb.mdiform", "mdiForm"],
  ["vb.usercontrol", "userControl"],
  ["vb.userdocument", "userDocument"],
  ["vb.propertypage", "propertyPage"],
]);

export interface ModuleContext {
  readonly defines: Defines;
  readonly deferBodies?: boolean;
  readonly codePage: number;
  readonly resourceFiles: ResourceFiles;
  /** What the project says; the file's own header outranks both. */
  readonly name?: string;
  readonly kind?: LoadedModuleKind;
}

export interface ParsedModule extends LoadedModule {
  readonly tree: SyntaxTree;
  readonly diagnostics: readonly Diagnostic[];
}

export function readModule(file: SourceFile, context: ModuleContext): ParsedModule {
  const { tree, diagnostics } = parseSource(file, { defines: context.defines, deferBodies: context.deferBodies });
  const reader = new DesignerReader(file, context.codePage, context.resourceFiles);
  const designer = tree.designer && reader.read(tree.designer);
  const vbNet = diagnostics.length > 0 ? vbNetDiagnostic(file) : undefined;
  return {
    name: declaredName(tree) ?? context.name ?? (designer?.name || nameFromPath(file.path)),
    kind: kindOf(tree, designer, context.kind ?? kindOfExtension.get(extensionOf(file.path))),
    file,
    declarations: vbNet ? [] : tree.declarations,
    designer,
    tree,
    diagnostics: vbNet ? [vbNet] : [...reader.diagnostics, ...diagnostics],
  };
}

function declaredName(tree: SyntaxTree): string | undefined {
  for (const node of tree.declarations) {
    if (node.kind !== "Attribute" || node.path.length !== 1 || !/^VB_Name$/i.test(node.path[0].text)) continue;
    const [value] = node.values;
    if (value?.kind === "String" && value.value !== "") return value.value;
  }
  return undefined;
}

/** As `readModule`, and a Data Environment also gets the members that its designer saved. */
export function readCompleteModule(file: SourceFile, context: ModuleContext): ParsedModule {
  const module = readModule(file, context);
  const designed = dataEnvironmentCode(module.designer);
  if (!designed) return module;
  const complete = readModule(new SourceFile(file.path, file.text + designed.code, file.encoding), context);
  const losses = designed.omitted.map((name): Diagnostic => ({
    code: "unsupported-designer",
    message: `The command ${name} is grouped or related to another, which needs a SHAPE query; it is left out.`,
    ...{ file: file.path, line: module.designer!.line, column: 1, subject: "DataEnvironment" },
  }));
  return { ...complete, diagnostics: [...complete.diagnostics, ...losses] };
}

/** A file's name may hold what a VB name cannot. */
export function nameFromPath(path: string): string {
  const name = stemOf(path)
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, "_");
  return /^\p{L}/u.test(name) ? name : `Module${name}`;
}

function kindOf(
  tree: SyntaxTree,
  designer: DesignerControl | undefined,
  given: LoadedModuleKind | undefined,
): LoadedModuleKind {
  if (designer) return kindOfDesigner.get(designer.typeName.toLowerCase()) ?? (given === "form" ? given : "designer");
  if (tree.version?.isClass && given !== "document") return "class";
  return given ?? "standard";
}

/** Office exports the code of a sheet, a document or an Access form as a class. This tells one by what no class would have. */
export function isExportedDocument({ kind, name, file: { text } }: LoadedModule): boolean {
  if (kind !== "class" || !/^Attribute VB_PredeclaredId = True/im.test(text)) return false;
  if (/\bSub\s+Class_(?:Initialize|Terminate)\b/i.test(text)) return false;
  // Access exports no header for the code of a form or report, and makes it creatable.
  if (!/^VERSION /im.test(text) && /^Attribute VB_Creatable = True/im.test(text)) return true;
  if (/^(?:Form|Report)_/.test(name)) return /^Attribute VB_Creatable = True/im.test(text);
  if (!/^Attribute VB_Exposed = True/im.test(text)) return false;
  if (/^(?:ThisWorkbook|ThisDocument|Sheet\d+)$/i.test(name)) return true;
  const declares = (word: string): boolean =>
    new RegExp(`\\b(?:Sub|Function|Get|Let|Set|Public|WithEvents)\\s+${word}\\b`, "i").test(text);
  const signs =
    /^[^'\r\n]*?\b(?:Sub\s+(Worksheet|Workbook|Document)_|Me\.(?:\[|(Range|Cells|Rows|Columns|Shapes|ListObjects)\b))/gim;
  return [...text.matchAll(signs)].some(([, source, member]) => !(source ?? member) || !declares(source ?? member));
}

/** "Sub Main", if a standard module has one. */
export function subMainOf(modules: readonly LoadedModule[]): string | undefined {
  const hasMain = modules.some(
    ({ kind, declarations }) =>
      kind === "standard" &&
      declarations.some(
        (node) => node.kind === "Procedure" && node.procedureKind === "Sub" && /^main$/i.test(node.name.text),
      ),
  );
  return hasMain ? "Sub Main" : undefined;
}
