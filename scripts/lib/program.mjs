import { basename } from "node:path";
import { build } from "esbuild";
import { run } from "./run.mjs";

/** Lets one build read the files of another, which were never written. */
function readFrom(files) {
  const namespace = "part";
  return {
    name: "read-parts",
    setup(builder) {
      builder.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, external: true }));
      builder.onResolve({ filter: /./ }, ({ path }) => ({ path: basename(path), namespace }));
      builder.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: files.find((file) => basename(file.path) === path).contents,
      }));
    },
  };
}

/** esbuild leaves other letters in regular expressions, and a single one makes the whole script slower to read. */
function inAscii(code) {
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/\\.|[\u0080-\uffff]/g, (match) => (match.length === 1 ? escaped(match) : match));
}

/**
 * The command as one script, whose value is a function that packages/cli/src/bin.ts calls. All its code has the
 * `import.meta.url` of dist/spenn.js. Its name holds its hash, as V8 matches bytecode to a script by length alone.
 */
export async function bundleProgram(options) {
  // In a single pass, esbuild would keep the unused parts of all that a command imports late.
  const parts = await build({
    ...options,
    entryPoints: ["packages/cli/src/program.ts"],
    format: "esm",
    splitting: true,
  });
  const { outputFiles } = await build({
    ...options,
    entryPoints: ["program.js"],
    entryNames: "chunks/[name]-[hash]",
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "commandUrl" },
    banner: { js: '(function (require, commandUrl) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
    plugins: [readFrom(parts.outputFiles)],
  });
  const text = inAscii(outputFiles[0].text);
  return { metafile: parts.metafile, file: { path: outputFiles[0].path, text, contents: text } };
}

/** Saves the script's bytecode beside it. V8 rejects bytecode made under other flags, so a plain process makes it. */
export function compileProgram(file) {
  run(process.execPath, ["scripts/lib/warm-up.mjs", file], { env: { ...process.env, NODE_OPTIONS: "" } });
}
