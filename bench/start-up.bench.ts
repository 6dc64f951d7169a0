// The whole check of a small model beside the start of Node alone.
import { runCommand, type CommandRun } from "./support/commands.js";
import { fastest, interleave, printTable } from "./support/measure.js";

const ROUNDS = 9;
const CHECK = ["dist/spenn.js", "check", "examples/tennis-hall.yaml"];
/** Under any other flags than the build's, V8 rejects the saved bytecode. */
const OTHER_FLAGS = "--max-old-space-size=2048";
const SIDES: Readonly<Record<string, readonly string[]>> = {
  "node -e 0": ["-e", "0"],
  "spenn --version": ["dist/spenn.js", "--version"],
  "spenn check examples/tennis-hall.yaml": CHECK,
  "the same without saved bytecode": [OTHER_FLAGS, ...CHECK],
};

function compare(title: string, env: Readonly<Record<string, undefined>>): void {
  const sides = Object.values(SIDES).map((args) => (): CommandRun => runCommand(process.execPath, args, { env }));
  const best = interleave(ROUNDS, sides).map((runs) => fastest(runs, ({ seconds }) => seconds));
  if (best[2].stdout !== best[3].stdout) throw new Error("The saved bytecode changes the verdict.");
  printTable([
    [title, "ms", "CPU ms", "ratio"],
    ...Object.keys(SIDES).map((name, i) => [
      name,
      ...[best[i].seconds, best[i].cpuSeconds].map((seconds) => (1000 * seconds).toFixed(0)),
      (best[i].seconds / best[0].seconds).toFixed(1),
    ]),
  ]);
}

// With this variable Node reads its certificates at every start, which slows both sides and so flatters the ratio.
compare("", { NODE_EXTRA_CA_CERTS: undefined });
if (process.env.NODE_EXTRA_CA_CERTS) compare("with NODE_EXTRA_CA_CERTS", {});
