import { InputError, type Diagnostic } from "../source/diagnostic.js";
import { compareNames } from "../source/disk.js";
import { missingFile, type DiskFile, type FileSet } from "./file-set.js";
import { whyNotSource } from "./foreign-text.js";
import { defaultStartup, type ProjectResult } from "./load-project.js";
import { dialectOf, isExportedDocument, mergeDefines, predefined, readModule, subMainOf } from "./module-file.js";

/** Makes one project of source files that have no project file. Without a name it takes its main module's. */
export function loadSources(sources: readonly DiskFile[], files: FileSet, name?: string): ProjectResult {
  const decoded = files.decode(sources);
  const { codePage } = decoded;
  const dialect = dialectOf(decoded.files.map((file) => file.text));
  const defines = mergeDefines(predefined[dialect], files.options.defines);
  const refused: Diagnostic[] = [];
  const modules = decoded.files
    .flatMap((file, index) => {
      const refusal = whyNotSource(file);
      if (refusal) refused.push(missingFile({ path: file.path, location: file.locate(0) }, refusal));
      const resourceFiles = files.resourceFilesOf(sources[index], codePage);
      return refusal
        ? []
        : [readModule(file, { defines, deferBodies: files.options.deferBodies, codePage, resourceFiles })];
    })
    .map((module) =>
      dialect === "vba" && isExportedDocument(module) ? { ...module, kind: "document" as const } : module,
    )
    .sort((left, right) => compareNames(left.name, right.name));
  if (modules.length === 0) throw new InputError(refused[0].message);
  const startup = dialect === "vb6" ? defaultStartup(modules) : subMainOf(modules);
  const main = modules.find((module) => module.name === startup || subMainOf([module])) ?? modules[0];
  return {
    project: {
      name: name ?? main.name,
      path: modules[0].file.path,
      kind: startup ? "exe" : "library",
      dialect,
      startup,
      codePage,
      checksOverflow: true,
      properties: {},
      references: undefined,
      modules,
    },
    diagnostics: [...refused, ...decoded.diagnostics, ...modules.flatMap((module) => module.diagnostics)],
    referenced: [],
  };
}
