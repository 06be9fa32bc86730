import type { ComplexDType, DataOf } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { intsAt, Resident, realsAt } from '@lin/runtime/internal';
import { type Roots, writeRoots } from '../elementary/roots.ts';
import { roundUp } from './integers.ts';

const ALIGNMENT = 64;

/** A table's place in the heap. It is known once the tables are loaded. */
export class Table {
  constructor(
    private readonly owner: { base: number },
    private readonly offset: number,
  ) {}

  get address(): number {
    return this.owner.base + this.offset;
  }
}

/**
 * All the constants of one transform, as one entry of the heap's cache. Adding a table only records how to
 * fill it, so a plan is small and cheap to make, and an evicted one is simply filled again.
 */
export class Tables {
  base = 0;
  bytes = 0;
  private readonly fills: ((base: number) => void)[] = [];
  private resident?: Resident;

  constructor(private readonly dtype: ComplexDType) {}

  integers(count: number, fill: (values: Int32Array) => void): Table {
    return this.add(4 * count, (address) => fill(intsAt(address, count)));
  }

  reals(count: number, fill: (values: DataOf) => void): Table {
    const { real, realBytes } = factsOf(this.dtype);
    return this.add(realBytes * count, (address) => fill(realsAt(real, address, count)));
  }

  roots(roots: Roots): Table {
    return this.reals(2 * roots.count, (values) => writeRoots(roots, values));
  }

  add(bytes: number, fill: (address: number) => void): Table {
    const offset = this.bytes;
    this.bytes += roundUp(bytes, ALIGNMENT);
    this.fills.push((base) => fill(base + offset));
    return new Table(this, offset);
  }

  /** Whether the addresses are valid with no `load`. */
  get areCached(): boolean {
    return this.resident?.touch() === true;
  }

  /** Makes the addresses valid until the enclosing `withScratch` ends. */
  load(): void {
    this.resident ??= this.asResident();
    this.base = this.resident.address();
  }

  fillAt(base: number): void {
    this.base = base;
    for (const fill of this.fills) fill(base);
  }

  /** Apart from `load`, which would otherwise allocate this closure's scope on every call. */
  private asResident(): Resident {
    return new Resident(this.bytes, (base) => this.fillAt(base));
  }
}
