import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SCRATCH } from "./measure.js";

/** What a command took from its start to its end, all its threads included. */
export interface CommandRun {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
  readonly stdout: string;
}

interface CommandOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The exit codes of a run that counts; by default only 0. */
  readonly exitCodes?: readonly number[];
}

/** Node cannot tell a child's memory, so GNU time does. Output goes to a file, where no reader slows it. */
export function runCommand(program: string, args: readonly string[], options: CommandOptions = {}): CommandRun {
  const { cwd, env, exitCodes = [0] } = options;
  const [usageFile, outputFile] = ["usage.txt", "stdout.txt"].map((name) => join(SCRATCH, name));
  const output = openSync(outputFile, "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["-q", "-f", "%U %S %M", "-o", usageFile, program, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", output, "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (error) throw new Error("This comparison needs GNU time. On Debian: apt install time", { cause: error });
  if (!exitCodes.includes(status ?? NaN))
    throw new Error(`${program} ${args.join(" ")} ended with ${status}: ${stderr}`);
  const [user, system, kibibytes] = readFileSync(usageFile, "utf8").split(" ").map(Number);
  return { seconds, cpuSeconds: user + system, peakBytes: 1024 * kibibytes, stdout: readFileSync(outputFile, "utf8") };
}

/** The built command. */
export function runSpenn(args: readonly string[], options?: CommandOptions): CommandRun {
  return runCommand(process.execPath, ["dist/spenn.js", ...args], options);
}
