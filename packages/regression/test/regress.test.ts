import { readFileSync } from 'node:fs';
import { readTable } from '@lin/io';
import { regress } from '@lin/regression';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataPath } from '../../../test/support/data.ts';

const near = (values, digits = 11) => values.map((value) => expect.closeTo(value, digits));
const fieldOf = (fit, field) => fit.terms.map((term) => term[field]);
const LINE = { x: [1, 2, 3, 4], y: [2.1, 3.9, 6.2, 7.8] };

test.each([
  ['columns', LINE],
  ['typed arrays', { x: Int32Array.from(LINE.x), y: Float64Array.from(LINE.y) }],
  ['records', LINE.x.map((x, i) => ({ x, remark: i === 2 ? null : {}, y: LINE.y[i] }))],
  ['a table', readTable('x,y\n1,2.1\n2,3.9\n3,6.2\n4,7.8')],
])('fits a line to %s', (_, data) => {
  const fit = regress(data, { response: 'y', predictors: ['x'] });
  expect(fit).toMatchObject({ observations: 4, omitted: 0, rank: 2, notes: [], warnings: [] });
  expect(fieldOf(fit, 'name')).toEqual(['intercept', 'x']);
  expect(fieldOf(fit, 'coefficient')).toEqual(near([0.15, 1.94]));
  // By hand: the residual sum of squares is 0.082, that of x about its mean 5, and that of y 18.9.
  const error = Math.sqrt(0.082 / 2 / 5);
  const t = 1.94 / error;
  expect([fit.terms[1].standardError, fit.terms[1].t, fit.rSquared]).toEqual(
    near([error, t, 1 - 0.082 / 18.9]),
  );
  // Student's distribution has a closed form for two degrees of freedom.
  expect(fit.terms[1].p).toBeCloseTo(1 - t / Math.sqrt(2 + t * t), 13);
  const reach = error * 0.9 * Math.sqrt(2 / (1 - 0.81));
  expect(fit.confidenceIntervals(0.9)[1]).toEqual(near([1.94 - reach, 1.94 + reach]));
  expect(fit.predict([{ x: 10 }, { x: null }])).toEqual([...near([19.55]), NaN]);
});

test.for([
  ['Longley', undefined, 14],
  ['Filip', 10, 12],
  ['Wampler1', 5, 14.5],
  ['Wampler5', 5, 14.5],
])(
  "has the certified statistics of NIST's %s, and claims no more digits",
  ([name, degree, attainable], context) => {
    const text = readFileSync(dataPath(context, 'nist', `${name}.dat`), 'utf8');
    const fit = regress(readTable(text, { skipRows: 60 }), { response: 'y', degree });
    const certified = [...text.matchAll(/^ *B\d+ +(\S+) +(\S+)/gm)];
    const agrees = (found, expected, digits) =>
      expect(Math.abs(found - expected)).toBeLessThan(10 ** -digits * (Math.abs(expected) || 1));
    expect(fit.terms).toHaveLength(certified.length);
    for (const [j, [, value, error]] of certified.entries()) {
      const { coefficient, standardError, digits } = fit.terms[j];
      agrees(coefficient, value, Math.max(attainable, Math.min(14.3, digits)));
      agrees(standardError, error, 9);
      expect(digits).toBeGreaterThanOrEqual(attainable - 4);
    }
    agrees(fit.rSquared, /R-Squared +(\S+)/.exec(text)[1], 12);
    agrees(fit.residualDeviation, /Standard Deviation +(\d\S+)/.exec(text)[1], 9);
  },
);

test('leaves out the rows that lack a value that it uses, and no others', () => {
  const data = {
    x: [1, 2, NaN, 3, 4, 5],
    z: [null, 1, 1, undefined, 1, 1],
    y: [2.1, 3.9, 0, 6.2, 7.8, null],
  };
  const fit = regress(data, { predictors: ['x'] });
  expect(fit).toMatchObject({ observations: 4, omitted: 2, notes: [expect.stringContaining('2 rows of 6')] });
  expect(fieldOf(fit, 'coefficient')).toEqual(near([0.15, 1.94]));
});

describe('categories', () => {
  const data = {
    x: [2, 1, 3, 4, 5],
    g: ['b', 'a', 'a', 'b', 'c'],
    member: [true, false, false, true, true],
    y: [8, 3, 7, 12, 10],
  };

  test('have a term for each level but the first', () => {
    const fit = regress(data, { predictors: ['x', 'g'] });
    expect(fieldOf(fit, 'name')).toEqual(['intercept', 'x', 'g=b', 'g=c']);
    expect(fieldOf(fit, 'coefficient')).toEqual(near([1, 2, 3, -1]));
    expect(fit.predict({ g: ['c', 'a'], x: [0, 1] })).toEqual(near([0, 3]));
    expect(() => fit.predict([{ x: 1, g: 'd' }])).toThrow('row 1 has "d"');
    expect(fieldOf(regress(data, { predictors: ['member'] }), 'coefficient')).toEqual(near([5, 5]));
  });

  test('stand in for a missing intercept', () => {
    expect(fieldOf(regress(data, { predictors: ['g'], intercept: false }), 'coefficient')).toEqual(
      near([5, 10, 10]),
    );
  });

  test('are not used unasked', () => {
    expect(regress(data)).toMatchObject({
      predictors: ['x'],
      notes: [expect.stringContaining('"g", "member"')],
    });
  });
});

test('a date counts days from the first, and is used if nothing else can be', () => {
  const fit = regress(
    [31, 11, 3, 1].map((day) => ({ day: new Date(Date.UTC(2024, 0, day)), price: 3 * day - 1 })),
  );
  expect(fit.terms).toMatchObject([
    { coefficient: 2 },
    { name: 'day', coefficient: 3, origin: '2024-01-01' },
  ]);
  expect(fit.notes).toEqual(['"day" is in days from 2024-01-01.']);
  expect(fit.predict({ day: ['2024-02-01T12:00'] })).toEqual(near([96.5]));
});

describe('a polynomial in calendar years', () => {
  const year = Array.from({ length: 31 }, (_, k) => 1990 + k);
  const curve = (x, degree) =>
    Array.from({ length: degree + 1 }, (_, k) => ((x - 2003) / 10) ** k / (k + 1)).reduce((a, b) => a + b);
  const horner = (coefficients, x) => coefficients.reduceRight((sum, c) => sum * x + c, 0);

  test.each([true, false])('has full rank at degree 6, with intercept: %s', (intercept) => {
    const y = year.map((x) => (intercept ? curve(x, 6) : (x * curve(x, 5)) / 2000));
    const fit = regress({ year, y }, { degree: 6, intercept });
    const { center, scale, coefficients } = fit.centered;
    expect(fit.rank).toBe(fit.terms.length);
    expect(fit.predict({ year })).toEqual(near(y));
    expect(year.map((x) => (intercept ? 1 : x) * horner(coefficients, (x - center) / scale))).toEqual(
      near(y),
    );
    expect(fit.warnings).toEqual([expect.stringContaining('centered form')]);
  });

  test('comes back from the digits to show', () => {
    const y = year.map((x) => curve(x, 3) + Math.sin(x) / 10);
    const fit = regress({ year, y }, { degree: 3 });
    const shown = fit.terms.map(({ coefficient, digitsToShow }) =>
      Number(coefficient.toPrecision(digitsToShow)),
    );
    expect(year.map((x) => horner(shown, x))).toEqual(near(fit.predict({ year }), 5));
  });
});

test('known errors do not depend on the residuals, and are normal', () => {
  const fit = regress({ x: [0, 1], y: [1, 3] }, { weights: [4, 100], knownErrors: true });
  expect(fieldOf(fit, 'standardError')).toEqual(near([0.5, Math.sqrt(0.26)]));
  expect(fit.terms[0].p).toBeCloseTo(0.04550026389635842, 13);
  expect(fit.confidenceIntervals()[0]).toEqual(near([1 - 1.959963984540054 / 2, 1 + 1.959963984540054 / 2]));
  expect(regress({ x: [0, 1], y: [1, 3] }).terms[0]).toMatchObject({
    standardError: NaN,
    p: NaN,
    dependent: false,
  });
});

test('a whole weight counts as so many rows', () => {
  const weighted = regress({ x: [1, 2, 3, 4], y: [1, 4, 4, 99], w: [1, 2, 1, 0] }, { weights: 'w' });
  const repeated = regress({ x: [1, 2, 2, 3], y: [1, 4, 4, 4] });
  const summaryOf = (fit) => [...fieldOf(fit, 'coefficient'), fit.rSquared, fit.residualNorm];
  expect(summaryOf(weighted)).toEqual(near(summaryOf(repeated)));
  expect(weighted).toMatchObject({ observations: 3, omitted: 0 });
});

test('names the dependent terms, and the others keep their statistics', () => {
  const data = {
    x: [1, 2, 3, 4, 5, 7],
    m: [1, 0, 1, 0, 1, 0],
    f: [0, 1, 0, 1, 0, 1],
    none: [0, 0, 0, 0, 0, 0],
    y: [3.1, 5.9, 7.2, 9.8, 11.1, 14.2],
  };
  const [fit, reduced] = [regress(data), regress(data, { predictors: ['x', 'm'] })];
  expect(fieldOf(fit, 'dependent')).toEqual([true, false, true, true, true]);
  expect(fit.warnings[0]).toContain('"intercept", "m", "f", "none"');
  const statisticsOf = ({ coefficient, standardError, p }) => [coefficient, standardError, p];
  expect(statisticsOf(fit.terms[1])).toEqual(near(statisticsOf(reduced.terms[1])));
  expect(fit.predict(data)).toEqual(near(reduced.predict(data)));
});

test('notes a predictor that only counts the rows', () => {
  expect(regress({ k: [0, 1, 2, 3], x: [5, 1, 4, 4], y: LINE.y }).notes).toEqual([
    expect.stringContaining('"k" only counts'),
  ]);
  expect(regress({ id: LINE.x, y: LINE.y }).notes).toHaveLength(1);
  expect(regress(LINE).notes).toEqual([]);
});

test('units do not matter, to the ends of the exponent range', () => {
  const exponent = fc.integer({ min: -450, max: 450 });
  const data = { x: [1, 2, 3, 5, 8], y: [2.1, 3.9, 6.2, 7.8, 7], w: [1, 2, 3, 2, 1] };
  const holds = (a, b, c, degree) => {
    const times = (values, power) => values.map((value) => value * 2 ** power);
    const scaled = { x: times(data.x, Math.trunc(a / degree)), y: times(data.y, b), w: times(data.w, 2 * c) };
    const [found, expected] = [scaled, data].map((columns) => regress(columns, { weights: 'w', degree }));
    expect([...fieldOf(found, 't'), found.rSquared]).toEqual(
      near([...fieldOf(expected, 't'), expected.rSquared]),
    );
    expect(Math.min(...fieldOf(found, 'digits'))).toBeGreaterThan(10);
  };
  fc.assert(fc.property(exponent, exponent, exponent, fc.constantFrom(1, 2), holds), {
    seed: 3,
    numRuns: 60,
  });
});

const NAMES = Array.from({ length: 40 }, (_, k) => `n${k}`);

test.each([
  ['x,y', {}, 'a table from readTable'],
  [{ x: [1], y: [1, 2] }, {}, 'one length'],
  [LINE, { response: 'z' }, '("x", "y"), but got "z"'],
  [LINE, { predictors: 'x' }, 'an array of names'],
  [LINE, { weights: [1] }, 'one for each row'],
  [LINE, { knownErrors: true }, '1/σ²'],
  [LINE, { degre: 2 }, 'degre'],
  [{ x: ['1', '2', '3'], y: [1, 2, 3] }, { predictors: ['x'] }, 'row 1 has "1"'],
  [{ x: [1, 2, 3], y: [1, 'two', 3] }, {}, 'row 2 has "two"'],
  [{ x: [1, Infinity], y: [1, 2] }, {}, 'row 2 of the data has Infinity'],
  [{ x: [1, null], y: [null, 2] }, {}, 'each lacks a value'],
  [{ x: [1, 2], y: ['a', 'b'] }, { response: 'y' }, 'of the type text'],
  [{ x: [1, 2], y: [1, { re: 1, im: 1 }] }, {}, 'complex128'],
  [{ name: NAMES, y: [...NAMES.keys()] }, { predictors: ['name'] }, '40 levels in 40 rows'],
  [{ x: [1e-200, 2e-200, 4e-200], y: [1e200, 2e200, 3e200] }, {}, 'overflows'],
])('refuses %j with %j', (data, options, message) => {
  expect(() => regress(data, options)).toThrow(
    expect.objectContaining({ name: 'ArgumentError', message: expect.stringContaining(message) }),
  );
});
