// The first words of the memory, through which the threads share out the tasks of one job at a time.
const UNCLAIMED: usize = 0;
const UNFINISHED: usize = 4;
const FAILED: usize = 8;
/** How many tasks have their input in place. */
const READY: usize = 12;
const ZERO_PIVOTS: usize = 16;
const KIND: usize = 20;
const COUNT: usize = 24;
/** Differs from job to job. */
const STAMP: usize = 28;
const ARGUMENTS: usize = 64;

const SPINS = 4000;
const NAP_NANOSECONDS: i64 = 50000;

export function post(kind: i32, count: i32): void {
  store<i32>(KIND, kind);
  store<i32>(COUNT, count);
  store<i32>(STAMP, stamp() + 1);
  store<i32>(ZERO_PIVOTS, 0);
  store<i32>(READY, 0);
  store<i32>(UNFINISHED, count);
  atomic.store<i32>(UNCLAIMED, count);
}

/** The next task of whichever job is posted, or −1. A thread that comes late can therefore do no harm. */
export function claim(): i32 {
  for (let left = atomic.load<i32>(UNCLAIMED); left > 0; left = atomic.load<i32>(UNCLAIMED)) {
    if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) === left) return load<i32>(COUNT) - left;
  }
  return -1;
}

export function finish(): void {
  atomic.sub<i32>(UNFINISHED, 1);
}

export function kind(): i32 {
  return load<i32>(KIND);
}

export function stamp(): i32 {
  return load<i32>(STAMP);
}

export function argument(index: usize): usize {
  return load<u32>(ARGUMENTS + 4 * index);
}

export function setReady(count: i32): void {
  atomic.store<i32>(READY, count);
}

export function awaitReady(task: i32): void {
  for (let round = 0; atomic.load<i32>(READY) <= task; round++) linger(round);
}

export function awaitValue(address: usize, value: i32): void {
  for (let round = 0; atomic.load<i32>(address) !== value; round++) linger(round);
}

/** Waits for the other threads to end their tasks. Gives the number of pivots that the job replaced. */
export function join(): i32 {
  awaitValue(UNFINISHED, 0);
  return atomic.load<i32>(ZERO_PIVOTS);
}

export function addZeroPivots(count: i32): void {
  if (count > 0) atomic.add<i32>(ZERO_PIVOTS, count);
}

/** Makes every thread that waits give up. */
export function fail(): void {
  atomic.store<i32>(FAILED, 1);
}

/** Most waits are over sooner than a thread could be woken. A thread that is alone never waits. */
function linger(round: i32): void {
  if (round > SPINS && atomic.wait<i32>(FAILED, 0, NAP_NANOSECONDS) === AtomicWaitResult.NOT_EQUAL) unreachable();
}
