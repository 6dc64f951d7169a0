import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The built command; `npm test` brings it up to date first. */
export const bin = join(root, "dist/spenn.js");

export function node(args: string[], cwd = root, variables = {}) {
  const env = { ...process.env, ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

export const spenn = (args: string[], cwd = root) => node([bin, ...args], cwd);

/** A folder with these files, in which `spenn` can be imported. It is removed after the test. */
export function scratch(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "spenn-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/spenn"), "junction");
  return folder;
}
