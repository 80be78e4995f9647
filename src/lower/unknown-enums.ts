import { key, type ModuleScope } from "./scopes.js";

/** The naming habits of type libraries. */
const enumerationName = /(Enum|Constants|Settings|_TYPE)$|^(Ac|Xl|Wd|Mso|Ol|Vb|cs|e_?)[A-Z]/;

/**
 * Whether a type that is not declared is an enum rather than a class or record. The first module that names it decides:
 * by what it does with variables of that type or, where that shows nothing, by the name.
 */
export function isUnknownEnumeration(scope: ModuleScope, name: string): boolean {
  const { unknownEnumerations } = scope.project.program;
  if (!unknownEnumerations.has(key(name))) {
    unknownEnumerations.set(key(name), usedAsNumber(scope.loaded.file.text, name) ?? enumerationName.test(name));
  }
  return unknownEnumerations.get(key(name))!;
}

function usedAsNumber(text: string, typeName: string): boolean | undefined {
  if (!/^\w+$/.test(typeName)) return undefined;
  const declarations = [
    ...text.matchAll(new RegExp(`(\\w+)(?:\\(\\))? +As (?:\\w+\\.)?${typeName}\\b( = (?!Nothing))?`, "gi")),
  ];
  if (declarations.length === 0) return undefined;
  const variable = `(?:${[...new Set(declarations.map(([, name]) => name))].join("|")})`;
  const asObject = new RegExp(`\\b(?:Set|With|Each) ${variable}\\b|\\b${variable}(?:[.!]\\w| Is )`, "i");
  if (asObject.test(text)) return false;
  const asNumber = new RegExp(
    `\\b(?:Select Case|For) ${variable}\\b|\\b${variable} (?:And|Or|[<>=]+ [-&\\d])|\\bOr ${variable}\\b`,
    "i",
  );
  return declarations.some(([, , defaulted]) => defaulted) || asNumber.test(text) || undefined;
}
