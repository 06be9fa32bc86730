/** The places of the cache's entries, between `CACHE_START` and the stack. Entries never move. */

import { CACHE_START } from './memory.ts';

export interface Slot {
  readonly address: number;
  readonly bytes: number;
  /** The value of `stack.calls` at its latest use. */
  lastUse: number;
  /** Only an entry that was 'evicted' lost its place for lack of space. */
  state: 'cached' | 'evicted' | 'dropped';
}

interface Gap {
  start: number;
  readonly end: number;
}

export class Slots {
  /** Where the highest entry ends. */
  top = CACHE_START;
  private slots: Slot[] = [];
  /** What evictions have freed below `top`. The last is filled first. */
  private gaps: Gap[] = [];

  /** Where an entry of this size would go. */
  placeFor(bytes: number): number {
    return this.gaps.findLast(({ start, end }) => end - start >= bytes)?.start ?? this.top;
  }

  /** The address must have come from `placeFor`. */
  add(slot: Slot): void {
    const { gaps } = this;
    const k = gaps.findLastIndex(({ start }) => start === slot.address);
    if (k < 0) this.top += slot.bytes;
    else {
      gaps[k].start += slot.bytes;
      // The gaps that were passed over wait for the next eviction, so that no search meets them twice.
      gaps.length = k + 1;
    }
    this.slots.push(slot);
  }

  /** Evicts at least this many bytes if it can, least recently used first, but none used since `since`. */
  evict(bytes: number, since: number): boolean {
    const idle = this.slots.filter(({ lastUse }) => lastUse < since).sort((a, b) => a.lastUse - b.lastUse);
    if (idle.length === 0) return false;
    for (let k = 0, freed = 0; k < idle.length && freed < bytes; freed += idle[k++].bytes)
      idle[k].state = 'evicted';
    this.keep(this.slots.filter(({ state }) => state === 'cached'));
    return true;
  }

  clear(): void {
    for (const slot of this.slots) slot.state = 'dropped';
    this.keep([]);
  }

  private keep(slots: Slot[]): void {
    this.slots = slots.sort((a, b) => a.address - b.address);
    this.gaps = [];
    this.top = CACHE_START;
    for (const { address, bytes } of slots) {
      if (address > this.top) this.gaps.push({ start: this.top, end: address });
      this.top = address + bytes;
    }
  }
}
