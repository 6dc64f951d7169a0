// The expected values are an invariant: what one thread prints.
import { expect, test } from "vitest";
import { bin, node, root } from "./support.js";

const analyse = (model: string, threads: string, ...flags: string[]) =>
  node([bin, "analyse", `examples/${model}.yaml`, "--json", ...flags], root, { SPENN_THREADS: threads });

test("the tower's results do not depend on the number of threads", () => {
  const [alone, together] = ["1", "3"].map((threads) => analyse("clt-tower", threads, "--only", "G"));
  expect([alone.status, alone.stderr]).toEqual([0, ""]);
  expect(together).toEqual(alone);
});

test.each(["0", "two", "1.5"])("SPENN_THREADS=%s is refused with a remedy", (threads) => {
  const { status, stderr } = analyse("portal-frame", threads);
  expect(status).toBe(2);
  expect(stderr).toContain(`SPENN_THREADS: "${threads}" is no number of threads; set it to a whole number`);
});
