import type { PlacedText } from "../../../src/emit/files/named-paths.js";
import { constantValue } from "../../../src/model/build.js";
import type { ControlLayout, Program } from "../../../src/model/declarations.js";
import { sourceModules, sourceProcedures } from "../../../src/model/members.js";
import { walkBody } from "../../../src/model/walk.js";

const dataLibraries = /^(ADODB|DAO|MSAdodcLib)$/;

export function seesDataLibrary(program: Program): boolean {
  return program.libraries.some(({ name, origin }) => origin === "library" && dataLibraries.test(name));
}

/** The program's string constants, in code and in the properties of controls. */
export function textsOf(program: Program): PlacedText[] {
  const texts: PlacedText[] = [];
  for (const { body, module } of sourceProcedures(program)) {
    walkBody(body, (node, { line, column }) => {
      const text = node.kind === "literal" || node.kind === "constant" ? constantValue(node) : undefined;
      if (typeof text === "string") texts.push({ text, file: module.file!.path, line, column });
    });
  }
  const addDesigned = ({ properties, children, line }: ControlLayout, file: string): void => {
    for (const { value } of properties)
      if (value.kind === "text") texts.push({ text: value.value, file, line, column: 1 });
    for (const child of children) addDesigned(child, file);
  };
  for (const { layout, file } of sourceModules(program)) if (layout) addDesigned(layout, file!.path);
  return texts;
}

/** The kind of server that a piece of a connection string names. It never gives any other part of the text. */
export function serverNamedIn(text: string): string | undefined {
  const [, key, value] = /(?:^|[;"])\s*(provider|driver|dsn)\s*=\s*\{?([\w .()*-]*)/i.exec(text) ?? [];
  if (!key || /^Microsoft[. ](Jet|ACE|Access)/i.test(value) || /\.(mdb|accdb)\b/i.test(text)) return undefined;
  return /dsn/i.test(key) ? "an ODBC data source" : value.trim() || undefined;
}
