import { matrix, sparse } from '@lin/core';
import { writeMatrixMarket, writeNpy } from '@lin/io';
import { solve } from '@lin/solve';
import { expect, test } from 'vitest';
import { dataPath } from '../../../test/support/data.ts';
import { briefBound } from '../src/terminal/report.ts';
import { folderWith, lin, linJSON } from './support.ts';

test('prints the solution alone to standard output, and the report beside it', async () => {
  const at = folderWith({ 'A.csv': '2,1\n4,4\n' });
  for (const b of ['4\n12\n', '4 12']) {
    const { status, out, aside } = await lin(['solve', at('A.csv'), '-'], b);
    expect([status, out]).toEqual([0, '1\n2\n']);
    expect(aside).toMatch(
      /^matrix +2×2 float64.*\nmethod .*\nrcond .*\nbackward error .*\nerror bound .*\n$/,
    );
  }
});

test('gives several solutions and their bounds as JSON, and says what it skipped', async () => {
  const at = folderWith({ 'A.txt': '2 1\n4 4', 'B.csv': 'first;second\n4;1,5\n12;4\n' });
  const { out, aside } = await lin(['solve', at('A.txt'), at('B.csv'), '--json']);
  expect(JSON.parse(out)).toMatchObject({
    x: [
      [1, 0.5],
      [2, 0.5],
    ],
    backwardError: [0, 0],
    illConditioned: false,
  });
  expect(aside).toContain('B.csv: Line 1: Skipped "first second"');
});

test.each(['float64', 'float32', 'complex128'])(
  'the true error of a %s solve allows for the rounding of b',
  async (dtype) => {
    const n = dtype === 'float32' ? 4 : 9;
    const entry = (x) => (dtype === 'complex128' ? { re: x, im: x / 3 } : x);
    const hilbert = Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => entry(1 / (i + j + 1))),
    );
    const file = writeNpy(matrix(hilbert, { dtype }));
    const [working, extra] = [
      await linJSON(['solve', '-'], file),
      await linJSON(['solve', '-', '--precision', 'extra'], file),
    ];
    expect(extra.forwardError[0]).toBeLessThan(dtype === 'float32' ? 1e-6 : 1e-14);
    expect(extra.trueError).toBeLessThanOrEqual(extra.forwardError[0]);
    expect(working.trueError).toBeLessThanOrEqual(working.forwardError[0]);
    expect(working.trueError).toBeGreaterThan(extra.forwardError[0]);
  },
);

test.for([
  ['west0479', 'sparse-lu'],
  ['Pd', 'sparse-lu'],
  ['young1c', expect.stringMatching(/-lu$/)],
  ['olm500', 'band-lu'],
  ['494_bus', 'sparse-cholesky'],
])('the bound holds for %s', async ([name, method], context) => {
  const result = await linJSON(['solve', dataPath(context, 'matrices', `${name}.mtx`)]);
  expect(result.method).toEqual(method);
  expect(result.trueError).toBeLessThanOrEqual(result.forwardError[0]);
  expect(result.forwardError[0]).toBeLessThan(1e-5);
});

test.each([
  ['0,4;0,1\n0,1;0,3', '0,6\n0,7'],
  ['4,1\n1,3', '6, 7'],
  ['4,1\n1,3', '6,7'],
  ['4,0;1,0\n1,0;3,0', '6,7'],
  ['4,000\t1,000\n1,000\t3,000', '6,0 7,0'],
])('reads %j and %j with one decimal mark', async (A, b) => {
  const { out, aside } = await lin(['solve', folderWith({ A })('A'), '-', '--json'], b);
  expect([JSON.parse(out).x, aside]).toEqual([[expect.closeTo(1, 14), expect.closeTo(2, 14)], '']);
});

test('three triplets under a header are no square matrix', async () => {
  const { status, aside } = await lin(['solve', '-'], 'row,col,value\n0,0,4\n1,0,1\n1,1,3');
  expect([status, aside]).toEqual([1, expect.stringContaining('looks like triplets')]);
});

test('a printed bound is rounded up', () => {
  expect([1.21e-9, 1.2e-9, 9.94, 0, Infinity].map(briefBound)).toEqual([
    '1.3e-9',
    '1.2e-9',
    '1.0e+1',
    '0',
    'Infinity',
  ]);
});

test('takes a stated structure', async () => {
  expect((await linJSON(['solve', '-', '--structure', 'general'], '4 1\n1 3')).method).toBe('lu');
});

test('warns of an ill-conditioned matrix', async () => {
  const { status, aside } = await lin(['solve', '-'], `1 1\n1 ${1 + 2 ** -52}`);
  expect([status, aside]).toEqual([0, expect.stringMatching(/^warning: .*no correct digit/)]);
});

// biome-ignore format: one case to a line
test.each([
  [[[3, 1, 4], [1, 5, 6], [9, 2, 11]], [1, 2, 3], true],
  [[[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]], [1, 0, 0], true],
  [[[1, 1e20, 0], [0, 1, 1e20], [0, 0, 1]], [1, 1, 1], false],
])('flags %j just if solve refuses it', async (A, b, isRefused) => {
  const at = folderWith({ 'full.json': JSON.stringify(A), 'sparse.mtx': writeMatrixMarket(sparse(A)) });
  if (isRefused) expect(() => solve(A, b)).toThrow(/singular|digit/);
  else expect(solve(A, b).get(2)).toBe(1);
  for (const name of ['full.json', 'sparse.mtx']) {
    const { status, aside } = await lin(['solve', at(name), '-'], b.join(' '));
    expect(/no digit is sure.*warning/s.test(aside) || (status === 1 && aside.includes('singular'))).toBe(isRefused);
  }
});

test.each([
  ['1 2\n2 4', [], 1, 'pivot 2 is exactly zero'],
  ['1 nan\n2 4', [], 1, 'row 1, column 2'],
  ['1 2 3\n4 5 6', [], 1, 'square matrix, but its shape is 2×3. For least squares'],
  ['1 1 4\n1 2 1\n2 1 1\n2 2 3', [], 1, 'looks like triplets'],
  ['1 2\n3 x', [], 1, 'standard input: Line 2'],
  ['1 x\n3 4', [], 1, 'set --skip-rows to 1'],
  ['0 1\n1 0', ['--structure', 'positive-definite'], 1, 'Leave out --structure'],
  ['1 2\n3 4', ['--structure', 'symmetric'], 1, 'A(2, 1) does not mirror A(1, 2). Leave out --structure.'],
  ['1 2\n3 4', ['--structure', 'triangular'], 1, 'both sides of its diagonal. Leave out --structure.'],
  ['1 2\n3 4', ['--structure', 'diagonal'], 1, '1 away from its diagonal. Leave out --structure.'],
  ['1;2\n3;4\nthe option A[0, 1];5', [], 1, 'found "the option A[0, 1]"'],
  [
    '%%MatrixMarket matrix coordinate real general\n16000 16000 2\n1 16000 1\n16000 1 1',
    [],
    1,
    /(?:row|column) \d+ has no nonzero pivot/,
  ],
  ['%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 2 nan', [], 1, 'row 2, column 2'],
  ['1', ['-'], 2, 'only one of A and B'],
  ['1', ['--precision', 'high'], 2, 'working, extra'],
  ['1', ['--threads', '1.5'], 2, 'an integer'],
])('%j with %j fails in one line', async (input, args, status, message) => {
  const result = await lin(['solve', '-', ...args], input);
  expect(result).toEqual({ status, out: '', aside: expect.stringMatching(/^lin: .*\n$/) });
  expect(result.aside).toMatch(message);
});
