/** Scratch: a stack in the heap, which each scope unwinds, also after an error. */

import { checkWorkingMemory } from '@lin/core/internal';
import { ALIGNMENT, aligned, CACHE_START, growTo } from './memory.ts';

/**
 * No scratch starts a page of this size. The C library puts a large array 16 bytes into one, and on AMD's Zen 3
 * `TypedArray.set` is twenty times slower when its target is 16 bytes further into a page than its source.
 */
const SYSTEM_PAGE = 2 ** 12;

const offPage = (address: number) => (address % SYSTEM_PAGE === 0 ? address + ALIGNMENT : address);

/** For the files of this folder only. */
export const stack = {
  /** The cache moves it, and only while the stack is empty. */
  base: CACHE_START,
  top: CACHE_START,
  /** The highest top since this was last set. */
  peak: CACHE_START,
  /** Scopes that are open. */
  depth: 0,
  /** Outermost scopes that have closed: the cache's clock. */
  calls: 0,
  /** The end of the highest block that is held, or 0. */
  floor: 0,
  /** Addresses above the top that are in use nonetheless, and that allocation skips. */
  occupied: undefined as { readonly start: number; readonly end: number } | undefined,
};

/** Scratch that outlives the scope which allocated it. */
interface Held {
  readonly start: number;
  readonly end: number;
  release(): void;
}

/** A held block keeps the freed scratch beneath it from being used again. It gives way to more than this. */
const MOST_TRAPPED = 2 ** 24;

const held: Held[] = [];
let idleActions: Set<() => void> | undefined;

/** Runs `action` once the running call has freed all its scratch. */
export function whenIdle(action: () => void): void {
  idleActions = (idleActions ?? new Set()).add(action);
}

/** How much scratch is in use. */
export const scratchMark = (): number => stack.top - stack.base;

/** Frees what was allocated since `scratchMark` gave this mark. */
export function freeScratchTo(mark: number): void {
  const top = stack.base + mark;
  stack.top = top < stack.floor ? unwindHeld(top) : top;
}

function unwindHeld(top: number): number {
  for (let last = held.at(-1); last && last.end > top; last = held.at(-1)) {
    if (stack.depth > 0 && last.start - top <= MOST_TRAPPED) break;
    held.pop();
    last.release();
  }
  stack.floor = held.at(-1)?.end ?? 0;
  return Math.max(top, stack.floor);
}

/** Keeps the latest allocation, which starts here, until the outermost scope ends at most. Then it calls `release`. */
export function holdScratch(start: number, release: () => void): void {
  stack.floor = stack.top;
  held.push({ start, end: stack.top, release });
}

/** Opens a scope without the closure that `withScratch` needs. Pass the result to `closeScratch`, in a `finally`. */
export function openScratch(): number {
  stack.depth++;
  return scratchMark();
}

export function closeScratch(mark: number): void {
  stack.depth--;
  freeScratchTo(mark);
  if (stack.depth > 0) return;
  stack.calls++;
  if (idleActions) runIdleActions(idleActions);
}

function runIdleActions(actions: Set<() => void>): void {
  idleActions = undefined;
  for (const action of actions) action();
}

/** Runs `work`, and then frees the scratch that it allocated, also if it throws. */
export function withScratch<T>(work: () => T): T {
  const mark = openScratch();
  try {
    return work();
  } finally {
    closeScratch(mark);
  }
}

/** Throws at once if this much more scratch would pass the limit, before any time goes into copying. */
export const checkCapacity = (bytes: number): void => checkWorkingMemory(scratchMark() + bytes);

/** Scratch with arbitrary contents, aligned for any vector, until the enclosing scope ends. */
export function allocate(bytes: number): number {
  if (stack.depth === 0) throw new Error('Scratch can be allocated only inside withScratch().');
  checkCapacity(bytes);
  const { occupied } = stack;
  const size = aligned(bytes);
  if (occupied && stack.top <= occupied.start && offPage(stack.top) + size > occupied.start)
    stack.top = occupied.end;
  const address = offPage(stack.top);
  growTo(address + size);
  stack.top = address + size;
  if (stack.top > stack.peak) stack.peak = stack.top;
  return address;
}

/** Gives an allocation a new size where it lies, with its contents, and frees all that was allocated after it. */
export function resizeScratch(address: number, bytes: number): void {
  const end = address + aligned(bytes);
  checkWorkingMemory(end - stack.base);
  growTo(end);
  while ((held.at(-1)?.start ?? 0) > address) held.pop()?.release();
  stack.floor = held.at(-1)?.end ?? 0;
  stack.top = end;
}

/** Where the scratch in use ends. */
export const scratchTop = (): number => stack.top;
