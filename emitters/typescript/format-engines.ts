import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Options, Plugin } from "prettier";
import { printWidth } from "./format-settled.js";

/** Formats one text at a time. Gives nothing for text that does not parse. */
export interface Engine {
  format(text: string): Promise<string | undefined>;
  close(): Promise<unknown>;
}

const options: Options = { parser: "babel-ts", printWidth, embeddedLanguageFormatting: "off" };

/** The standalone build loads in a fraction of the whole package's time, and reads no configuration files. */
const parts = ["prettier/standalone", "prettier/plugins/babel", "prettier/plugins/estree"];
const require = createRequire(import.meta.url);

export function localEngine(): Engine {
  return {
    format(text) {
      const [prettier, ...plugins] = parts.map((part) => require(part) as unknown) as [
        typeof import("prettier"),
        ...Plugin[],
      ];
      return prettier.format(text, { ...options, plugins }).catch(() => undefined);
    },
    close: () => Promise.resolve(),
  };
}

/** Plain JavaScript, so that a worker starts the same way from the sources and from the build. */
const workerSource = `
  const { parentPort, workerData } = require("node:worker_threads");
  const [prettier, ...plugins] = workerData.parts.map((part) => require(part));
  parentPort.on("message", async (text) => {
    parentPort.postMessage(await prettier.format(text, { ...workerData.options, plugins }).catch(() => undefined));
  });
`;

export function workerEngine(): Engine {
  const worker = new Worker(workerSource, {
    eval: true,
    execArgv: [],
    workerData: { options, parts: parts.map((part) => require.resolve(part)) },
    // Nearly all that Prettier allocates dies young.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  return {
    async format(text) {
      worker.postMessage(text);
      return (await once(worker, "message"))[0] as string | undefined;
    },
    close: () => worker.terminate(),
  };
}
