import { InvalidArgumentError, type Command } from "commander";
import { setOption, type Flags } from "./options.js";

interface ViewFlags extends Pick<Flags, "set"> {
  readonly port?: number;
  readonly open: boolean;
}

const HELP = `
The viewer is served to this machine only. It reads and writes no file but the model.
Values from --set open as an unsaved edit.

Examples:
  spenn view
  spenn view examples/tennis-hall.yaml
  spenn view new-roof.yaml --port 8080 --no-open`;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

async function run(file: string | undefined, { port, open, set }: ViewFlags): Promise<void> {
  const { launch } = await import("../server/launch.js");
  await launch(file, port, open, set);
}

export function addView(program: Command): void {
  program
    .command("view")
    .summary("model, and see the results, in the browser")
    .description("Serves the viewer and opens it in the browser. Without a model it opens the start page.")
    .argument("[model]", "a YAML or JSON model file; a new one is created when you save")
    .option("--port <number>", "the port to listen on; 0 takes any free one", portNumber)
    .option("--no-open", "only print the address")
    .addOption(setOption())
    .addHelpText("after", HELP)
    .action(run);
}
