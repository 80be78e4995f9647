// Builds dist/cli: the bundled command, its bytecode, and the launcher that loads both. See src/cli/launcher.ts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";

/** Large, native, or loaded by few runs. Every run needs the rest, so they are bundled too. */
const external = ["@photostructure/sqlite", "ajv", "cfb", "esbuild", "fflate", "koffi", "mdb-reader", "ts-morph"];

const importThroughLauncher = {
  name: "import through the launcher",
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]import-module\.ts$/ }, () => ({ contents: "export const importModule = launcherImport;" })),
};

/** Only the help text needs these, and they set up Unicode segmenting as they load. */
const lazyLayout = {
  name: "load text layout on first use",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(cliui|string-width)$/, namespace: "file" }, ({ path, importer, resolveDir }) =>
      /[\\/]yargs[\\/]/.test(importer) ? { path, namespace: "lazy", pluginData: resolveDir } : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path, pluginData }) => ({
      contents: `export default (...given) => require("${path}").default(...given);`,
      resolveDir: pluginData,
    }));
  },
};

rmSync("dist/cli", { recursive: true, force: true });
await build({ entryPoints: ["src/cli/launcher.ts"], outfile: "dist/cli/main.js", format: "esm", logLevel: "warning" });
await build({
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli/command.js",
  bundle: true,
  format: "cjs",
  platform: "node",
  banner: { js: '(function (require, moduleUrl, launcherImport) { "use strict";' },
  footer: { js: "})" },
  define: { "import.meta.url": "moduleUrl" },
  supported: { "dynamic-import": false },
  plugins: [importThroughLauncher, lazyLayout],
  // Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  external,
  logLevel: "warning",
});

// V8 compiles a function when it is first called, so the bytecode is saved after a conversion.
const out = mkdtempSync(join(tmpdir(), "vbport-build-"));
try {
  const words = ["convert", "examples/stockroom/Stockroom.vbp", "--out", out, "--no-format", "--quiet"];
  execFileSync(process.execPath, ["scripts/save-bytecode.js", ...words], { stdio: "inherit" });
} finally {
  rmSync(out, { recursive: true });
}
