/** The programs that the page offers are run, and must print what the page shows. */
import { matrix } from '@lin/core';
import * as io from '@lin/io';
import { expect, test } from 'vitest';
import { FIT_EXAMPLES } from '../src/fit/examples.ts';
import { study as fitStudy } from '../src/fit/study.ts';
import { MATRIX_EXAMPLES } from '../src/solver/examples.ts';
import { spectrumOf } from '../src/solver/spectrum/values.ts';
import { study } from '../src/solver/study.ts';
import { outputOf } from './support.ts';

const supplied = (contents, settings = {}) => ({ contents, settings });
const ask = (A, b = '') => study({ A: supplied(A), b: supplied(b), precision: 'extra' });

test.each(MATRIX_EXAMPLES)('solves $name', async ({ text, sides }) => {
  const { solved } = await ask(text(), sides);
  expect(outputOf(solved.program)).toEqual(solved.entries.values);
});

test("a visitor's text and file names stay data", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be run
  const text = '%%MatrixMarket matrix coordinate real general\n% ` ${oops} \\\n2 2 2\n1 1 2\n2 2 4';
  const [name, bytes] = ["b');\noops('.npy", io.writeNpy(matrix([[2, 8]], { dtype: 'float32' }))];
  const { solved } = await ask(text, new File([bytes], name));
  expect(outputOf(solved.program, { [name]: bytes })).toEqual([[1], [2]]);
});

test.each([
  ...FIT_EXAMPLES.filter(({ text }) => text),
  { name: 'a long column', degree: 2, text: Array.from({ length: 300 }, (_, k) => k % 7).join('\n') },
  { name: 'names that are code', degree: 1, text: "a');oops('\\,`b`\n1,2\n2,5\n4,6" },
  { name: 'names that repeat', degree: 1, text: 'a,a\n1,2\n2,5\n4,6' },
])('fits $name', async ({ text, degree }) => {
  const { fit } = await fitStudy({ table: supplied(text), degree });
  expect([fit.rank, outputOf(fit.program)]).toEqual([degree + 1, fit.terms]);
});

test('fits the chosen columns of a file, while it has them', async () => {
  const text = 'x,g,y,z\n1,a,3,0\n2,b,8,1\n3,a,7,0\n4,b,12,5';
  const table = supplied(new File([text], 'a.csv'));
  const chosen = { ...(await fitStudy({ table, degree: 1 })).columns, response: 2, predictors: [0, 1] };
  const { fit } = await fitStudy({ table, degree: 1, chosen });
  expect(fit.terms.map(({ coefficient }) => coefficient)).toEqual(
    [1, 2, 3].map((x) => expect.closeTo(x, 12)),
  );
  expect(outputOf(fit.program, { 'a.csv': text })).toEqual(fit.terms);
  const { columns } = await fitStudy({ table: supplied('u,v\n1,2\n2,5\n4,6'), degree: 1, chosen });
  expect(columns).toMatchObject({ response: 1, predictors: [0] });
});

test('a level that is only in rows with gaps does not stop a fit', async () => {
  const table = supplied('g,x,y\nc,4,NA\na,1,3\nb,2,8\nd,,1\na,3,7\n,9,9\nb,4,12');
  const chosen = { ...(await fitStudy({ table, degree: 1 })).columns, response: 2, predictors: [0, 1] };
  const { failure, picture } = await fitStudy({ table, degree: 1, chosen });
  const ys = [3, 8, 7, 12];
  expect([failure, picture?.dots]).toEqual([undefined, { xs: ys.map((y) => expect.closeTo(y, 12)), ys }]);
});

test.each(MATRIX_EXAMPLES)('finds the singular values of $name', async ({ text }) => {
  const { program, entries } = await spectrumOf({ A: supplied(text()), method: 'svd' });
  expect(outputOf(program)).toEqual(entries.values);
});

test('finds eigenvalues', async () => {
  const { program, entries } = await spectrumOf({ A: supplied('1 -2\n2 1'), method: 'eig' });
  expect(outputOf(program)).toEqual(entries.values);
});

test.each([
  ['1 x\n3 4', '', 'set “Lines to skip” to 1'],
  ['1,234\t2\n3\t4', '', 'Set “Decimal mark” to'],
  ['1 2 3\n4 5 6', '', 'To fit a curve'],
  ['1 2\n3 nan', '', 'row 2, column 2'],
  ['1 2\n3 4', '1 2 3', 'b: Expected 2 rows'],
])('the advice for %j is for the page', async (A, b, advice) => {
  const message = await ask(A, b).then(
    ({ failure }) => failure,
    (error) => error.message,
  );
  expect(message).toContain(advice);
});
