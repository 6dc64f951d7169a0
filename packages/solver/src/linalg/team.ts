/** Threads that help with large jobs. The host supplies them, as this package knows neither Node nor the browser. */

/** A thread that runs `HELPER_SCRIPT`. */
export interface Helper {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** What a helper needs to work in one memory. */
export interface Workplace {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

/** The caller's own thread included. */
export const MOST_THREADS = 8;

/** More memories than one analysis uses at a time. The earlier ones are then probably garbage. */
const MOST_LENT = 6;

/** The threads to use unasked. Waiting on the factor's last columns leaves little to gain from more than four. */
export function threadsFor(cores: number): number {
  return Math.min(cores, 4);
}

/** Defines `serve`, which the host calls with each message. */
export const HELPER_SCRIPT: string = `
const workplaces = [];
function serve({ index, thread, module, memory }) {
  const { work, fail } = (workplaces[index] ??= new WebAssembly.Instance(module, { env: { memory } }).exports);
  try {
    while (work(thread));
  } catch {
    fail();
  }
}`;

/** The caller never waits for a helper to start: it does whatever tasks nobody else has claimed. */
class Team {
  private size = 0;
  private spawn: (() => Helper) | undefined;
  private helpers: Helper[] = [];
  /** Those that the helpers hold, by number. */
  private workplaces = new WeakMap<Workplace, number>();
  private lent = 0;

  get available(): boolean {
    return this.size > 0;
  }

  configure(threads: number, spawn: () => Helper): void {
    this.dismiss();
    this.size = Math.min(threads, MOST_THREADS) - 1;
    this.spawn = spawn;
  }

  /** Starts the helpers ahead of a job. If the host refuses, the work goes on with those that there are. */
  hire(): void {
    try {
      while (this.spawn && this.helpers.length < this.size) this.helpers.push(this.spawn());
    } catch {
      this.size = this.helpers.length;
    }
  }

  call(workplace: Workplace): void {
    if (this.lent >= MOST_LENT && !this.workplaces.has(workplace)) this.dismiss();
    this.hire();
    const known = this.workplaces.get(workplace);
    const index = known ?? this.lent++;
    this.workplaces.set(workplace, index);
    this.helpers.forEach((helper, i) =>
      helper.postMessage({ index, thread: i + 1, ...(known === undefined && workplace) }),
    );
  }

  /** A helper makes no garbage, and so would never let go of a memory. Replacing it does. */
  renew(): void {
    if (this.lent === 0) return;
    this.dismiss();
    this.hire();
  }

  private dismiss(): void {
    for (const helper of this.helpers.splice(0)) helper.terminate();
    this.workplaces = new WeakMap();
    this.lent = 0;
  }
}

export const team: Team = new Team();
