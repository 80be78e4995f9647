import path from "node:path";
import type { GatheredData } from "../../../src/emit/emitter.js";
import type { PlacedText } from "../../../src/emit/files/named-paths.js";
import type { Diagnostic } from "../../../src/source/diagnostic.js";

/** A full path of an Access file, or one that leaves the program's folder. */
export function databasePathIn(text: string): string | undefined {
  return /(?:(?:\b[a-z]:|\\)\\|(?<=^\\?|[=\s])(?:\.\.\\)+)[^;"=|*?<>]*\.(?:mdb|accdb)\b/i.exec(text)?.[0];
}

/** The ODBC data source that a connection string names. */
export function sourceNameIn(text: string): string | undefined {
  const key = /\bMSDASQL\b/i.test(text) ? "(?:dsn|data source)" : "dsn";
  return new RegExp(`(?:^|[;"])\\s*${key}\\s*=([^;"=]+)`, "i").exec(text)?.[1].trim();
}

/** The file of that name whose folders agree best with those of the path; failing that, the one nearest the top. */
function likeliest(old: string, files: readonly string[]): string | undefined {
  const wanted = old.toLowerCase().split("\\").reverse();
  const scored = files.flatMap((file) => {
    const names = file.toLowerCase().split("/").reverse();
    const agreed = [...names, ""].findIndex((name, index) => name !== wanted[index]);
    return agreed > 0 ? { file, score: agreed - names.length / 100 } : [];
  });
  const [best, next] = scored.sort((a, b) => b.score - a.score);
  return best?.score === next?.score ? undefined : best.file;
}

/** Ties the paths and data sources of the program's old machine to the imported files that have their names. */
export function guessPlaces(texts: readonly PlacedText[], files: readonly string[]): Omit<GatheredData, "files"> {
  const [paths, connections]: Record<string, string>[] = [{}, {}];
  const diagnostics: Diagnostic[] = [];
  for (const { text, ...place } of texts) {
    const guess = (setting: string, old: string, file: string): void => {
      const message = `${old} is taken to be ${file}. The ${setting} setting can say otherwise.`;
      diagnostics.push({ code: "imported-database", message, ...place });
    };
    const [old, source] = [databasePathIn(text), sourceNameIn(text)];
    const file = old && !(old in paths) && likeliest(old, files);
    if (file) {
      paths[old] = `./${file}`;
      guess("paths", old, file);
    }
    const named = files.filter((each) => path.posix.parse(each).name.toLowerCase() === source?.toLowerCase());
    if (named.length === 1 && !(`DSN=${source}` in connections)) {
      connections[`DSN=${source}`] = `Data Source="${named[0]}"`;
      guess("connections", `The ODBC data source ${source}`, named[0]);
    }
  }
  return { paths, connections, diagnostics };
}
