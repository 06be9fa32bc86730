import { CapacityError } from '@lin/core';
import { WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { expect, test } from 'vitest';
import { emptyCache, Resident } from '../src/heap/cache.ts';
import { heapMemory, intsAt } from '../src/heap/memory.ts';
import { allocate, resizeScratch, scratchMark, withScratch } from '../src/heap/stack.ts';
import { WorkerScratch } from '../src/heap/worker-scratch.ts';

function marked(bytes, mark) {
  const counter = { fills: 0 };
  const resident = new Resident(bytes, (address) => {
    counter.fills++;
    intsAt(address, bytes / 4).fill(mark);
  });
  return Object.assign(counter, { read: () => intsAt(resident.address() + bytes - 4, 1)[0] });
}

test('scratch is freed when its scope ends, also by an error', () => {
  const first = withScratch(() => allocate(100));
  expect(() => withScratch(() => [allocate(1000), allocate(WORKING_MEMORY_LIMIT)])).toThrow(CapacityError);
  expect(withScratch(() => allocate(100))).toBe(first);
});

test('no scratch starts a page, where copies out of it would be slow', () => {
  const addresses = withScratch(() => Array.from({ length: 200 }, () => allocate(64)));
  expect(addresses.filter((address) => address % 4096 === 0)).toEqual([]);
});

test("a worker's scratch serves one job after another, apart from other scratch, and grows when it must", () => {
  withScratch(() => {
    const scratch = new WorkerScratch();
    const job = (...sizes) => {
      let addresses = [];
      scratch.serve(() => {
        addresses = withScratch(() => sizes.map((bytes) => allocate(bytes)));
      });
      return addresses;
    };
    const [first] = job(1024);
    const other = allocate(1024);
    expect(other).toBeGreaterThanOrEqual(first + 1024);
    expect(job(512)).toEqual([first]);
    const [inside, beyond] = job(512, 2048);
    expect(inside).toBe(first);
    expect(beyond).toBeGreaterThanOrEqual(other + 1024);
    const again = job(512, 2048);
    expect(again[0]).toBe(beyond);
    expect(allocate(64)).toBeGreaterThanOrEqual(again[1] + 2048);
    expect(job(512, 2048)).toEqual(again);
  });
});

test('a request past the limit states the limit and grows nothing', () => {
  const before = heapMemory().buffer.byteLength;
  expect(() => withScratch(() => allocate(2 ** 40))).toThrow(/limit is 3 GiB/);
  expect(heapMemory().buffer.byteLength).toBe(before);
});

test('a resident is filled once, and survives growth and other scratch', () => {
  const table = marked(4096, 7);
  for (const bytes of [64, 2 ** 24, 64]) {
    expect(withScratch(table.read)).toBe(7);
    withScratch(() => intsAt(allocate(bytes), bytes / 4).fill(-1));
  }
  expect(table.fills).toBe(1);
});

test('a resident that is asked for above live scratch settles in the cache by the second call', () => {
  const table = marked(2 ** 20, 9);
  for (let call = 0; call < 5; call++) {
    withScratch(() => {
      const address = allocate(64);
      intsAt(address, 1)[0] = call;
      expect([table.read(), intsAt(address, 1)[0]]).toEqual([9, call]);
    });
  }
  expect(table.fills).toBe(2);
});

test('the cache stays bounded, and an evicted resident comes back whole', () => {
  const first = marked(2 ** 20, -5);
  withScratch(first.read);
  for (let k = 0; k < 400; k++) expect(withScratch(marked(2 ** 20, k).read)).toBe(k);
  expect(heapMemory().buffer.byteLength).toBeLessThan(2 ** 27);
  expect(withScratch(first.read)).toBe(-5);
  expect(first.fills).toBe(2);
});

test('an entry in steady use outlasts a stream of others', () => {
  const steady = marked(2 ** 20, 3);
  for (let k = 0; k < 200; k++) {
    expect(withScratch(steady.read)).toBe(3);
    expect(withScratch(marked(2 ** (12 + (k % 10)), k).read)).toBe(k);
  }
  expect(steady.fills).toBe(1);
});

test('the cache grows to hold entries that are used in turn', () => {
  const tables = Array.from({ length: 7 }, (_, k) => marked(2 ** 23, k));
  const round = () => tables.map((table) => withScratch(table.read));
  for (let k = 0; k < 3; k++) round();
  const fills = tables.map((table) => table.fills);
  expect(round()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(tables.map((table) => table.fills)).toEqual(fills);
});

test("calls inside another's scratch fill an entry once, and leave that scratch alone", () => {
  emptyCache();
  const table = marked(2 ** 22, 11);
  const before = withScratch(() => allocate(64));
  withScratch(() => {
    const outer = allocate(4096);
    intsAt(outer, 1024).fill(5);
    for (let step = 0; step < 10; step++) {
      withScratch(() => {
        intsAt(allocate(4096), 1024).fill(-1);
        expect(table.read()).toBe(11);
      });
      withScratch(() => intsAt(allocate(2 ** 23), 2 ** 21).fill(-1));
    }
    expect(new Set(intsAt(outer, 1024))).toEqual(new Set([5]));
    expect(outer).toBe(before);
  });
  expect(table.fills).toBe(1);
  expect(scratchMark()).toBe(0);
});

test('a held entry gives way to much freed scratch beneath it', () => {
  emptyCache();
  const table = marked(2 ** 20, 13);
  withScratch(() => {
    withScratch(() => [allocate(2 ** 25), table.read()]);
    expect(scratchMark()).toBe(0);
    withScratch(() => intsAt(allocate(2 ** 26), 2 ** 24).fill(-1));
    expect(table.read()).toBe(13);
  });
});

test('a held entry gives way to scratch that grows over it', () => {
  emptyCache();
  const table = marked(4096, 17);
  withScratch(() => {
    const address = allocate(64);
    withScratch(table.read);
    resizeScratch(address, 2 ** 16);
    intsAt(address, 2 ** 14).fill(-1);
    expect(table.read()).toBe(17);
  });
});

test('entries that one call uses are never evicted during it, however many they are', () => {
  const tables = Array.from({ length: 40 }, (_, k) => new Resident(2 ** 23, (at) => intsAt(at, 1).fill(k)));
  withScratch(() => {
    const addresses = tables.map((table) => table.address());
    expect(addresses.map((address) => intsAt(address, 1)[0])).toEqual([...tables.keys()]);
  });
});
