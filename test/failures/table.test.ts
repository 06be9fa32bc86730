/** Every entry point against every kind of failure. A cell runs in each dtype, and names the problems that fail. */
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENTRIES } from './entries.ts';
import { KINDS } from './kinds.ts';
import { arraysThatLoseWrites, stopNeighbour } from './neighbour.ts';

import.meta.glob('./entries/*.ts', { eager: true });

// Thousands of errors are expected, and tracing their stacks would take longer than the calls.
const { stackTraceLimit } = Error;
beforeAll(() => {
  Error.stackTraceLimit = 0;
});
afterAll(async () => {
  Error.stackTraceLimit = stackTraceLimit;
  await stopNeighbour();
});

const crossed = new Set();

for (const kind of KINDS) {
  describe(kind.name, () => {
    for (const entry of ENTRIES) {
      const problems = entry.dtypes.flatMap((dtype) => kind.problems(entry, dtype));
      if (problems.length === 0) continue;
      crossed.add(kind).add(entry);
      test(entry.name, () => {
        const faults = problems.flatMap((problem) => {
          try {
            kind.check(entry, problem);
            return [];
          } catch (error) {
            const half = entry.takes.byHalf ? `, ${problem.half} half` : '';
            return [`${problem.dtype}, ${problem.label}${half}: ${error.message}`];
          }
        });
        if (faults.length > 0)
          expect.fail(`${faults.length} of ${problems.length} problems:\n${faults.slice(0, 8).join('\n')}`);
      });
    }
  });
}

describe('the table', () => {
  test('has no empty row or column, and no name twice', () => {
    const all = [...ENTRIES, ...KINDS];
    expect(all.filter((line) => !crossed.has(line)).map(({ name }) => name)).toEqual([]);
    expect(new Set(all.map(({ name }) => name)).size).toBe(all.length);
  });

  test('notices a gap that is stored to with its old value', () => {
    const prepare = (store) => {
      const data = store('x', new Float64Array(3), [0, 2]);
      return () => {
        const old = data.slice();
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        data.set(old);
      };
    };
    expect(arraysThatLoseWrites(prepare, 10_000)).toEqual(['x']);
  });
});
