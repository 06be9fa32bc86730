/** The programs that the page offers are run, and must print what the page shows. */
import { matrix } from '@lin/core';
import * as io from '@lin/io';
import { expect, test } from 'vitest';
import { FIT_EXAMPLES } from '../src/fit/examples.ts';
import { readPoints } from '../src/fit/points.ts';
import { fitPolynomial, fitProgram } from '../src/fit/polynomial.ts';
import { MATRIX_EXAMPLES } from '../src/solver/examples.ts';
import { study } from '../src/solver/study.ts';
import { outputOf } from './support.ts';

const supplied = (contents, settings = {}) => ({ contents, settings });
const ask = (A, b = '') => study({ A: supplied(A), b: supplied(b), precision: 'extra' });

test.each(MATRIX_EXAMPLES)('solves $name', async ({ text, sides }) => {
  const { outcome } = await ask(text(), sides);
  expect(outputOf(outcome.program)).toEqual(outcome.entries);
});

test("a visitor's text and file names stay data", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be run
  const text = '%%MatrixMarket matrix coordinate real general\n% ` ${oops} \\\n2 2 2\n1 1 2\n2 2 4';
  const [name, bytes] = ["b');\noops('.npy", io.writeNpy(matrix([[2, 8]], { dtype: 'float32' }))];
  const { outcome } = await ask(text, new File([bytes], name));
  expect(outputOf(outcome.program, { [name]: bytes })).toEqual([[1], [2]]);
});

test.each([
  ...FIT_EXAMPLES.filter(({ text }) => text),
  { name: 'a long column', degree: 2, text: Array.from({ length: 300 }, (_, k) => k % 7).join('\n') },
])('fits $name', async ({ text, degree }) => {
  const points = await readPoints(supplied(text));
  const fit = fitPolynomial(points, degree);
  expect([fit.rank, outputOf(fitProgram(points, fit))]).toEqual([degree + 1, fit.coefficients]);
});

test.each([
  ['1 x\n3 4', '', 'set “Lines to skip” to 1'],
  ['1,234\t2\n3\t4', '', 'Set “Decimal mark” to'],
  ['1 2 3\n4 5 6', '', 'To fit a curve'],
  ['1 2\n3 nan', '', 'row 2, column 2'],
  ['1 2\n3 4', '1 2 3', 'b: Expected 2 rows'],
])('the advice for %j is for the page', async (A, b, advice) => {
  const message = await ask(A, b).then(
    ({ outcome }) => outcome.failure,
    (error) => error.message,
  );
  expect(message).toContain(advice);
});
