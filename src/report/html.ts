import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "../source/package-root.js";
import type { Assessment } from "./assessment.js";
import { sum } from "./collections.js";
import { packCode } from "./packed-code.js";
import type { PageData } from "./page-data.js";
import { withoutPasswords } from "./secrets.js";
import { describeConversion, describeFindings } from "./wording.js";

/** One file that needs no network: its policy forbids every request, and every script but its own. */
export async function renderHtml(assessment: Assessment): Promise<Buffer> {
  const { report, outputs } = assessment;
  const [{ script, style }, { files, packed }] = await Promise.all([
    (viewer ??= loadViewer()),
    packCode(withoutPasswords(assessment)),
  ]);
  const data: PageData = { report, files, linksToPrograms: outputs !== undefined };
  const allow = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}">
<title>${report.name.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}: migration report</title>
<style>${style}</style>
</head>
<body>
<noscript><p>${describeConversion(report.summary)}. ${describeFindings(report.summary)}. The rest needs JavaScript.</p></noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="text/plain" id="code">`;
  const tail = `</script>\n<script>${script}</script>\n</body>\n</html>\n`;
  const base64Length = sum(packed, ({ length }) => Math.ceil(length / 3) * 4 + 1);
  const page = Buffer.allocUnsafe(Buffer.byteLength(head) + base64Length + Buffer.byteLength(tail));
  let offset = page.write(head);
  for (const bytes of packed) {
    offset += page.write(bytes.toString("base64"), offset, "latin1");
    offset += page.write("\n", offset);
  }
  page.write(tail, offset);
  return page;
}

interface Viewer {
  readonly script: string;
  readonly style: string;
}

let viewer: Promise<Viewer> | undefined;

/** The build bundles viewer/ ahead of time. When vbport runs from its sources, that is done here. */
async function loadViewer(): Promise<Viewer> {
  if (import.meta.url.endsWith(".js")) {
    const read = (name: string): string => readFileSync(packagePath("dist/src/report/viewer", name), "utf8");
    return { script: read("main.js"), style: read("style.css") };
  }
  const { build } = await import("esbuild");
  const entryPoints = ["main.ts", "style.css"].map((name) => packagePath("src/report/viewer", name));
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, outdir: "viewer" });
  const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))!.text;
  return { script: textOf(".js"), style: textOf(".css") };
}
