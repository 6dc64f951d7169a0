// Compiles the solver's AssemblyScript kernels into a TypeScript module that holds the WebAssembly as base64.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const sources = join(script, "../../packages/solver/kernels");
const output = join(sources, "../src/linalg/kernels.generated.ts");

function fingerprint() {
  const compiler = createRequire(script).resolve("assemblyscript/package.json");
  const names = readdirSync(sources).filter((name) => name.endsWith(".ts"));
  const hash = createHash("sha256");
  for (const file of [script, compiler, ...names.sort().map((name) => join(sources, name))]) {
    hash.update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** A module can import either a shared memory or a plain one, so there is one of each. */
async function compile(shared) {
  const { main } = await import("assemblyscript/asc");
  const flags = ["-O3", "--enable", "simd,threads", "--runtime", "stub", "--noAssert", "--importMemory"];
  if (shared) flags.push("--sharedMemory", "--maximumMemory", "65536");
  let binary;
  const { error, stderr } = await main(["index.ts", "--baseDir", sources, "--outFile", "kernels.wasm", ...flags], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString("base64");
}

const header = `// Made by scripts/build-kernels.mjs from sources ${fingerprint()}.\n`;
if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
  // Renaming keeps a test run that is under way from reading half a file.
  const draft = output.replace(".generated", `.${process.pid}.generated`);
  const constant = async (name, shared) => `export const ${name}: string = "${await compile(shared)}";\n`;
  writeFileSync(
    draft,
    header + (await constant("KERNELS_BASE64", false)) + (await constant("SHARED_KERNELS_BASE64", true)),
  );
  renameSync(draft, output);
}
