/** The eigenvalues or singular values of A, as plain data. */
import { type Complex, NDArray } from '@lin/core';
import { eig, svd } from '@lin/eigen';
import { writeDelimited } from '@lin/io';
import { programOf } from '../../ui/code.ts';
import { capacityOf, ENTRIES_SHOWN } from '../../ui/digits.ts';
import { failureOf } from '../../ui/failure.ts';
import type { Supplied } from '../../ui/reading.ts';
import type { Picture } from '../../ui/scatter.ts';
import type { Entries } from '../entries.ts';
import { loadMatrix } from '../load.ts';

export interface Question {
  readonly A: Supplied;
  /** A matrix that is not square gets its singular values, whatever is asked. */
  readonly method: 'eig' | 'svd';
}

export interface Spectrum {
  readonly method: Question['method'];
  readonly entries: Entries;
  readonly picture: Picture;
  readonly csv: File;
  readonly program: string;
}

/** All the values take time in proportion to n³, and a full matrix even if A is sparse. */
const MOST_ENTRIES = 2000 ** 2;

type Found = Pick<Spectrum, 'picture'> & {
  values: NDArray;
  shown: (number | Complex)[];
  valueError: number[];
};

const inOrder = (ys: number[]) => ({ xs: ys.map((_, k) => k), ys });

function eigenvaluesOf(A: NDArray): Found {
  const { values, valueError } = eig(A, { vectors: false, bounds: true });
  const all = values.toArray();
  const [xs, ys] = [all.map(({ re }) => re), all.map(({ im }) => im)];
  const isReal = ys.every((im) => im === 0);
  const picture = isReal
    ? { dots: inOrder(xs), caption: 'All are real. Each is shown against its index.' }
    : { dots: { xs, ys }, caption: 'Imaginary against real parts.' };
  return { values, valueError, picture, shown: isReal ? xs : all };
}

function singularValuesOf(A: NDArray): Found {
  const { values, valueError } = svd(A, { vectors: false, bounds: true });
  const shown = values.toArray();
  // The zeros come last, so the others keep their indices.
  const logs = shown.filter((value) => value > 0).map(Math.log10);
  const caption = `Log₁₀ of each against its index.${logs.length < shown.length ? ' Zeros are not drawn.' : ''}`;
  return { values, valueError, shown, picture: { dots: inOrder(logs), caption } };
}

export async function spectrumOf(question: Question): Promise<Spectrum> {
  const A = await loadMatrix(question.A);
  const [m, n] = A.values.shape;
  if (m * n > MOST_ENTRIES)
    throw new Error(
      `This page finds the spectrum of up to ${MOST_ENTRIES.toLocaleString('en')} entries, zeros included, and A is ${m} × ${n}.`,
    );
  const method = m === n ? question.method : 'svd';
  try {
    const full = A.values instanceof NDArray ? A.values : A.values.toDense();
    const { values, valueError, shown, picture } = (method === 'eig' ? eigenvaluesOf : singularValuesOf)(
      full,
    );
    return {
      method,
      picture,
      entries: {
        values: shown.slice(0, ENTRIES_SHOWN),
        errors: valueError.slice(0, ENTRIES_SHOWN),
        capacity: capacityOf(values),
        length: shown.length,
      },
      csv: new File([writeDelimited(values)], `${method}.csv`, { type: 'text/csv' }),
      program: programOf(
        [method],
        [
          `const A = ${A.code}${full === A.values ? '' : '.toDense()'};`,
          `const { values, valueError } = ${method}(A, { vectors: false, bounds: true });`,
          'console.log(values.toArray(), valueError);',
        ],
      ),
    };
  } catch (cause) {
    throw new Error(failureOf(cause), { cause });
  }
}
