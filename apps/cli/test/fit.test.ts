import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath } from '../../../test/support/data.ts';
import { folderWith, lin, linJSON } from './support.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 12));
const POINTS = 'time,height\n0,1\n1,2\n2,5\n3,6\n';

test('prints each coefficient with its name, standard error and digits', async () => {
  const { status, out, aside } = await lin(['fit', '-'], POINTS);
  expect([status, aside]).toEqual([0, '']);
  expect(out).toMatch(
    /^term +coefficient +standard error +correct digits\nintercept +0\.8 +0\.52915 +1[45]\ntime +1\.8 +0\.282843 +1[45]\n/,
  );
  expect(out).toMatch(/response +height {2}\(4 observations\)/);
});

test.each([
  ['1 0 4\n0 1 2\n1 1 5\n2 0 7', [], ['intercept', 'column 1', 'column 2'], [1, 3, 1]],
  ['y;a;b\n2;1;9\n4;2;7\n6;3;8', ['-y', 'Y', '-x', '2', '--no-intercept'], ['a'], [2]],
  ['y t\n1 0\n2 1\n5 2\n10 3', ['-x', 't', '--degree', '2'], ['intercept', 't', 't^2'], [1, 0, 1]],
  ['t y w\n0 1 1\n1 3 2\n2 99 0\n3 7 1', ['--weights', 'w'], ['intercept', 't'], [1, 2]],
  ['t y\n0 1\n1 3', ['--degree', '0'], ['intercept'], [2]],
])('fits %j with %j', async (input, args, columns, x) => {
  expect(await linJSON(['fit', '-', ...args], input)).toMatchObject({ columns, x: near(x), rank: x.length });
});

test('fits complex numbers', async () => {
  const { x } = await linJSON(['fit', '-', '--no-intercept'], '1 1+2i\n1i -2+1i');
  expect(Object.values(x[0])).toEqual(near([1, 2]));
});

test('a complex column that is not used leaves the fit real, with its tests', async () => {
  const table = 'z,time,height\n1+2i,0,1\n2i,1,2\n3,2,5\n1-1i,3,6';
  const { dtype, terms } = await linJSON(['fit', '-', '-x', 'time'], table);
  expect([dtype, terms[1].t]).toEqual(['float64', expect.closeTo(1.8 / Math.sqrt(0.08), 10)]);
});

test('trusts the slope through timestamps, though the intercept dwarfs it', async () => {
  const rows = Array.from({ length: 10 }, (_, i) => `${1.7e12 + 1000 * i} ${5 + 2 * i}`);
  const { x, digits } = await linJSON(['fit', '-'], rows.join('\n'));
  expect(x[1]).toBeCloseTo(0.002, 16);
  expect(digits[1]).toBeGreaterThanOrEqual(13);
});

test('a deficient rank gives the shortest fit, with a warning', async () => {
  const { out, aside } = await lin(['fit', '-', '--no-intercept', '--json'], '1 2 3 6\n2 4 6 12\n3 6 10 19');
  expect(JSON.parse(out)).toMatchObject({ x: near([0.6, 1.2, 1]), rank: 2, standardErrors: null });
  expect(aside).toContain('only 2 of the 3 terms');
  expect(JSON.parse(out).terms.map(({ dependent }) => dependent)).toEqual([true, true, false]);
});

test.for([
  ['Longley', [], 14],
  ['Filip', ['--degree', '10'], 7],
  ['Wampler5', ['--degree', '5'], 14.5],
])("has the certified digits of NIST's %s, and claims no more", async ([name, args, attainable], context) => {
  const path = dataPath(context, 'nist', `${name}.dat`);
  const certified = [...readFileSync(path, 'utf8').matchAll(/^ *B\d+ +(\S+) +(\S+)/gm)];
  const { x, digits, standardErrors } = await linJSON(['fit', path, '--skip-rows', '60', '-y', 'y', ...args]);
  expect(x).toHaveLength(certified.length);
  for (const [j, [, value, error]] of certified.entries()) {
    expect(Math.abs(x[j] / value - 1)).toBeLessThan(10 ** -Math.max(attainable, Math.min(14.5, digits[j])));
    expect(digits[j]).toBeGreaterThanOrEqual(attainable - 3.5);
    expect(standardErrors[j] / error).toBeCloseTo(1, 6);
  }
});

const LINE = { x: near([0.15, 1.94]), observations: 4 };

test.for([
  ...['words-with-digits', 'true-false', 'months', 'none-is-a-word', 'average-row'].map((name) => [
    `${name}.csv`,
    [],
    LINE,
  ]),
  ['gap-in-unused-column.csv', ['-x', 'x'], LINE],
  ['first-row-missing.csv', [], { ...LINE, response: 'yield', omitted: 1 }],
  ['units-row.csv', [], { ...LINE, response: 'volts' }],
  ['years-as-names.csv', [], { ...LINE, response: '2020' }],
  ['remark-on-first-row.csv', [], { x: near([5.61, 0.59]), observations: 5 }],
  ['missing-response.csv', [], { x: near([17 / 70, 269 / 140]), omitted: 1 }],
  ['dates-newest-first.tsv', [], { x: near([2, 3]) }],
  ['category.csv', ['-x', 'x,g'], { x: near([1, 2, 3]), columns: ['intercept', 'x', 'g=b'] }],
  ['dollars.csv', [], { x: near([200, 950]) }],
])('fits %s', async ([name, args, expected], context) => {
  expect(await linJSON(['fit', dataPath(context, 'tables', name), ...args])).toMatchObject(expected);
});

test('names dependent terms, and shows the errors of the others', async (context) => {
  const { out, aside } = await lin(['fit', dataPath(context, 'tables', 'dummies.csv')]);
  expect(out).toMatch(/\nx +2\.0375 +0\.0\d+ /);
  expect(aside).toMatch(/^warning: .*"intercept", "m", "f"/m);
});

test('fits the penguins', async (context) => {
  const path = dataPath(context, 'tables', 'penguins_raw.csv');
  const { out, aside } = await lin(['fit', path, '-y', 'Body Mass (g)', '-x', 'flipper length (mm)']);
  expect(out).toMatch(
    /-5780\.83.* 49\.68556.* 46\.6989 +52\.6722\n.*342 observations, 2 left out.*R squared +0\.758993/s,
  );
  expect(aside).toMatch(/^note: Left out 2 rows of 344.*\n$/);
});

test('a column that is not used raises no doubt', async () => {
  const input = 'd,"x, m",z,y\n01/02/2024,1,7,3\n03/04/2024,2,x,5\n05/06/2024,4,8,9';
  expect(await lin(['fit', '-', '-x', 'x, m'], input)).toMatchObject({ status: 0, aside: '' });
  const { x } = await linJSON(['fit', '-', '--date-order', 'month-first'], 'd,y\n01/02/2024,1\n01/04/2024,2');
  expect(x).toEqual(near([1, 0.5]));
});

test('numbers count only the columns of numbers', async () => {
  const fit = await linJSON(['fit', '-', '-y', '1', '-x', '2'], 'a,3,1\nb,5,2\nc,9,4');
  expect(fit).toMatchObject({ response: 'column 1', columns: ['intercept', 'column 2'], x: near([1, 2]) });
});

test('predicts, and takes errors as known', async () => {
  const at = folderWith({ 'new.csv': 't\n10\nNA\n' });
  const args = ['--weights', 'w', '--known-errors', '--predict', at('new.csv')];
  const { predictions, standardErrors } = await linJSON(['fit', '-', ...args], 't,y,w\n0,1,4\n1,3,4');
  expect([predictions, standardErrors]).toEqual([[...near([21]), null], near([0.5, Math.SQRT1_2])]);
});

test('the printed coefficients of a polynomial give back its curve', async () => {
  const years = Array.from({ length: 21 }, (_, k) => 2000 + k);
  const curve = (year) => ((year - 2007) / 7) ** 3 - (year - 2007) / 3;
  const { out } = await lin(
    ['fit', '-', '-d', '3'],
    `t,y\n${years.map((t) => `${t},${curve(t)}`).join('\n')}`,
  );
  const shown = out
    .split('\n')
    .slice(1, 5)
    .map((line) => Number(line.split(/ +/)[1]));
  for (const t of years) expect(shown.reduceRight((sum, c) => sum * t + c, 0)).toBeCloseTo(curve(t), 5);
  expect(out).toContain('u = (t - 2010) / 16');
});

test.each([
  [POINTS, ['-y', 'depth'], 'a name (time, height), but got "depth"'],
  [POINTS, ['-y', '1', '-x', 'time'], 'not both'],
  [POINTS, ['--degree', '1000000000'], 'the number of rows, 4'],
  ['a a\n1 2', ['-y', 'a'], 'Several columns'],
  ['1 2 3\n4 5 6', ['--degree', '2'], 'Choose it with --predictors'],
  ['1\n2', [], 'no other'],
  ['t y\n1 2\ninf 3', [], '"t", but row 2'],
  ['x,y,z\n1,2,3\n2,3,about 4\n3,5,6', [], 'Line 3: Expected a number in column 3'],
  ['x,y,z\n1,2,3 kg\n2,3,4 kg', [], 'found "3 kg"'],
  ['d,y\n01/02/2024,1\n03/04/2024,2', [], 'Set --date-order to "day-first" or "month-first"'],
  [POINTS, ['--known-errors'], '--weights'],
  ['t y w\n1 2 -1', ['--weights', 'w'], 'at least 0'],
  ['1e200 1\n1 2\n3 4', ['--degree', '2'], 'power 2 is finite'],
])('refuses %j with %j', async (input, args, message) => {
  expect(await lin(['fit', '-', ...args], input)).toEqual({
    status: 1,
    out: '',
    aside: expect.stringContaining(message),
  });
});
