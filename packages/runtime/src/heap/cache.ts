/**
 * Read-only data that stays in the heap between calls, below the stack. When the cache is full, the entries that were
 * least recently used give way. If one of those is then needed again, the cache was too small, and grows by its size.
 *
 * The stack can move up only while it is empty. An entry that finds no place during a call is held on the stack for
 * the rest of the outermost call, which may be a long iteration, and a place is made for it afterwards.
 */

import { WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { aligned, CACHE_START, growTo, HEAP_LIMIT, MARGIN } from './memory.ts';
import { type Slot, Slots } from './slots.ts';
import { allocate, holdScratch, stack, whenIdle } from './stack.ts';

const CAPACITY = { first: 32 * 2 ** 20, most: 256 * 2 ** 20 };
/** A large entry gets twice its size whatever the capacity, within what the scratch leaves of the heap. */
const CACHE_LIMIT = HEAP_LIMIT - WORKING_MEMORY_LIMIT - CACHE_START - MARGIN;
/** Moving the stack makes every frame stale, so the space below it starts at this size and then doubles. */
const LEAST_SPACE = 2 ** 16;
/** An eviction sorts the entries, so it frees at least this share of the capacity. */
const EVICTED_SHARE = 1 / 8;

const slots = /* @__PURE__ */ new Slots();
let capacity = CAPACITY.first;
/** Bytes that found no place during the running call. */
let wanted = 0;
/** The call in which everything turned out to be in use, so that no eviction is tried again. */
let fullDuring = -1;

/** No scratch may be in use. */
export function emptyCache(): void {
  slots.clear();
  stack.base = stack.top = CACHE_START;
}

const limitFor = (bytes: number) => Math.min(CACHE_LIMIT, Math.max(capacity, 2 * bytes));

/** Moves the empty stack up to this address at least. */
function raiseStack(end: number): void {
  const doubled = Math.min(capacity, Math.max(LEAST_SPACE, 2 * (stack.base - CACHE_START)));
  const base = Math.max(end, CACHE_START + doubled);
  growTo(base);
  stack.base = stack.top = base;
}

/** Evicts what the running call has not used, until an entry of this size has a place. */
function makePlace(bytes: number): number | undefined {
  if (bytes > CACHE_LIMIT) return undefined;
  const limit = Math.max(stack.base, CACHE_START + limitFor(bytes));
  while (slots.placeFor(bytes) + bytes > limit) {
    if (fullDuring === stack.calls || !slots.evict(Math.max(bytes, EVICTED_SHARE * capacity), stack.calls)) {
      fullDuring = stack.calls;
      return undefined;
    }
  }
  const address = slots.placeFor(bytes);
  if (address + bytes > stack.base && stack.top === stack.base) raiseStack(address + bytes);
  return address + bytes <= stack.base ? address : undefined;
}

function makeWantedPlace(): void {
  const bytes = wanted;
  wanted = 0;
  try {
    makePlace(bytes);
  } catch {
    // The host has no more memory. The call has done its work, and the next can use scratch as it did.
  }
}

/**
 * Data that many calls need, such as a factor or a table of twiddles. It stays in the heap while the cache has
 * space and is filled again otherwise. The heap holds no reference to it, so nothing needs freeing.
 */
export class Resident {
  private slot: Slot | undefined;

  /** @param fill Writes the data at an address. It may use scratch. */
  constructor(
    readonly bytes: number,
    private readonly fill: (address: number) => void,
  ) {}

  /** Whether the data is still where `address` last found it. That counts as a use. */
  touch(): boolean {
    const { slot } = this;
    if (slot === undefined || slot.state !== 'cached') return false;
    slot.lastUse = stack.calls;
    return true;
  }

  /** Where the data is, until the enclosing scope ends. Ask before allocating, so that the cache can grow. */
  address(): number {
    return this.touch() ? (this.slot as Slot).address : this.bringIn();
  }

  private bringIn(): number {
    const bytes = aligned(this.bytes);
    if (this.slot?.state === 'evicted') capacity = Math.min(CAPACITY.most, capacity + bytes);
    this.slot = undefined;
    const place = makePlace(bytes);
    const slot: Slot = { address: place ?? allocate(bytes), bytes, lastUse: stack.calls, state: 'cached' };
    if (place === undefined) holdOnStack(slot);
    else slots.add(slot);
    this.fill(slot.address);
    this.slot = slot;
    return slot.address;
  }
}

/** Past the cache's limit, or in a worker's scratch, the entry lasts only as long as its scope. */
function holdOnStack(slot: Slot): void {
  const drop = () => {
    slot.state = 'dropped';
  };
  if (stack.occupied || wanted + slot.bytes > limitFor(slot.bytes)) {
    drop();
    return;
  }
  holdScratch(slot.address, drop);
  wanted += slot.bytes;
  whenIdle(makeWantedPlace);
}
