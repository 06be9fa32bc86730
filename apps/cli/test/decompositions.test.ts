import { readFileSync } from 'node:fs';
import { read } from '@lin/io';
import { describe, expect, test } from 'vitest';
import { folderWith, lin, linJSON } from './support.ts';

const cellsOf = (table) =>
  table
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(/ {2,}/).slice(1));

const near = (numbers, digits) => numbers.map((x) => expect.closeTo(x, digits));

/** The second differences on n points, whose values are 4·sin²(k·π/(2n + 2)). */
const chain = (n) =>
  `%%MatrixMarket matrix coordinate real symmetric\n${n} ${n} ${2 * n - 1}\n${Array.from(
    { length: n },
    (_, k) => `${k + 1} ${k + 1} 2${k > 0 ? `\n${k + 1} ${k} -1` : ''}`,
  ).join('\n')}`;
const valueOfChain = (n, k) => 4 * Math.sin((k * Math.PI) / (2 * n + 2)) ** 2;

describe('lin eig', () => {
  test('prints real and complex values', async () => {
    const { out } = await lin(['eig', '-'], '1 2 0\n-2 1 0\n1 1 -3');
    expect(out).toMatch(/^ +eigenvalue +error bound +correct digits\n/);
    expect(cellsOf(out).map(([value]) => value)).toEqual(['-3', '1 + 2i', '1 - 2i']);
    for (const [, , digits] of cellsOf(out)) expect(Number(digits)).toBeGreaterThanOrEqual(13);
  });

  test('prints few digits of a defective value, and a bound that holds for them', async () => {
    const { out } = await lin(['eig', '-', '--vectors', folderWith({})('V.csv')], '2 1 0\n0 3 1\n1 -1 4');
    for (const [value, bound, digits, vector] of cellsOf(out)) {
      const [re, , im = '0'] = value.split(' ');
      expect(Math.hypot(Number(re) - 3, Number.parseFloat(im))).toBeLessThanOrEqual(Number(bound));
      expect([re.length <= 7, digits, vector]).toEqual([true, '4', 'undetermined']);
    }
  });

  test('does not round the largest number up to infinity', async () => {
    const [[value, bound]] = cellsOf((await lin(['eig', '-'], String(Number.MAX_VALUE))).out);
    expect(Math.abs(Number(value) - Number.MAX_VALUE)).toBeLessThanOrEqual(Number(bound));
    expect(Number(bound)).toBeLessThan(1e295);
  });

  test('writes values and vectors, as real numbers where they are real', async () => {
    const path = folderWith({ 'A.csv': '1,1\n0,2\n' });
    await lin([
      'eig',
      path('A.csv'),
      '-o',
      path('w.txt'),
      '--vectors',
      path('V.npy'),
      '--left-vectors',
      path('W.mtx'),
    ]);
    expect(readFileSync(path('w.txt'), 'utf8')).toBe('1\n2\n');
    const entriesOf = (name) =>
      read(readFileSync(path(name)))
        .values.toArray()
        .flat();
    expect(entriesOf('V.npy')).toEqual(near([1, Math.SQRT1_2, 0, Math.SQRT1_2], 14));
    expect(entriesOf('W.mtx')).toEqual(near([Math.SQRT1_2, 0, -Math.SQRT1_2, 1], 14));
  });

  test('keeps standard output for what is sent there', async () => {
    expect(await lin(['eig', '-', '-o', '-'], '1 1\n0 2')).toMatchObject({
      out: '1\n2\n',
      aside: expect.stringContaining('error bound'),
    });
    expect(await linJSON(['eig', '-', '--vectors', '-'], '3 0\n0 2')).toMatchObject({
      values: [2, 3],
      digits: [14, 14],
      vectors: [
        [0, 1],
        [1, 0],
      ],
    });
  });

  test('takes a second matrix, and extra precision', async () => {
    const path = folderWith({ 'M.csv': '2,0\n0,2\n' });
    expect((await linJSON(['eig', '-', path('M.csv')], '2 1\n1 2')).values).toEqual(near([0.5, 1.5], 14));
    const digitsWith = async (...flags) =>
      (await linJSON(['eig', '-', ...flags], '1 1\n1 1.0000000001')).digits[0];
    expect(await digitsWith()).toBeLessThan(6);
    expect(await digitsWith('--precision', 'extra')).toBeGreaterThan(13);
  });

  test('finds a few values of a matrix that is too large for all', async () => {
    const n = 30_000;
    expect((await lin(['eig', '-'], chain(n))).aside).toContain(
      'Ask for a few with --count, if A is symmetric',
    );
    const { values, valueError } = await linJSON(
      ['eig', '-', '--count', '2', '--which', 'smallest'],
      chain(n),
    );
    for (const k of [0, 1])
      expect(Math.abs(values[k] - valueOfChain(n, k + 1))).toBeLessThanOrEqual(valueError[k]);
    expect((await linJSON(['eig', '-', '--count', '1', '--shift', '2.01'], chain(99))).values).toEqual(
      near([2], 10),
    );
  });
});

describe('lin svd', () => {
  test('prints a value that is lost in rounding as 0', async () => {
    const cells = cellsOf((await lin(['svd', '-'], '1 2 2 4\n2 4 4 8')).out);
    expect(Number(cells[0][0])).toBeCloseTo(Math.sqrt(125), 12);
    expect([cells[1][0], cells[1][2]]).toEqual(['0', '0']);
  });

  test('gives U and V', async () => {
    const flags = ['--left-vectors', '-', '--right-vectors', '-'];
    const { u, values, v } = await linJSON(['svd', '-', ...flags], '3 0\n0 -4\n0 0');
    expect([u.flat(), values, v.flat()]).toEqual([
      near([0, 1, -1, 0, 0, 0], 14),
      [4, 3],
      near([0, 1, 1, 0], 14),
    ]);
  });

  test('counts underflow in the bound of a subnormal value', async () => {
    const { digits } = await linJSON(['svd', '-', '--count', '1'], '1e-320 0\n0 0');
    expect(digits).toEqual([3]);
  });

  test('finds the largest few', async () => {
    const { values, valueError } = await linJSON(['svd', '-', '--count', '2'], chain(80));
    for (const k of [0, 1]) {
      expect(Math.abs(values[k] - valueOfChain(80, 80 - k))).toBeLessThanOrEqual(valueError[k]);
      expect(valueError[k]).toBeLessThan(1e-9);
    }
  });
});

test('lin info gives the rank of a rectangular matrix, unless that would take long', async () => {
  expect((await lin(['info', '-'], '1 2 2 4\n2 4 4 8')).out).toMatch(/^rank +1 +\(of at most 2\)/m);
  expect((await linJSON(['info', '-'], '1 0\n0 1\n1 1')).rank).toBe(2);
  const vast = '%%MatrixMarket matrix coordinate real general\n20000 9000 1\n1 1 1';
  expect((await lin(['info', '-'], vast)).out).toMatch(/^rank +none +\(too large/m);
});

test.each([
  [['eig', '-'], '1 2 3\n4 5 6', 1, 'run lin svd'],
  [['eig', '-'], '1 nan\n2 4', 1, 'row 1, column 2'],
  [['svd', '-'], '1 nan\n2 4', 1, 'row 1, column 2'],
  [['eig', '-'], '1e308 1.1e308\n1e308 1e308', 1, 'too large'],
  [['eig', '-', '--count', '1'], '1 2\n3 4', 1, 'With --count, A must be symmetric, but A(2, 1)'],
  [['eig', '-', '--count', '1'], '1 2\n0 4', 1, 'With --count, A must be symmetric'],
  [['svd', '-', '--count', '3'], '1 2\n3 4', 1, 'at most 2'],
  [['eig', '-', '--shift', '0'], '1', 2, '--shift needs --count'],
  [['eig', '-', '-o', '-', '--vectors', '-'], '1', 1, 'cannot both go to standard output'],
  [['eig', '-', '-'], '1', 2, 'only one of A and B'],
])('refuses %j for %j', async (args, input, status, message) => {
  expect(await lin(args, input)).toEqual({ status, out: '', aside: expect.stringContaining(message) });
});

test('names a second matrix that is not definite', async () => {
  const path = folderWith({ 'M.csv': '1,0\n0,-1\n' });
  expect((await lin(['eig', '-', path('M.csv')], '2 1\n1 2')).aside).toContain(
    'Expected B to be positive definite',
  );
});
