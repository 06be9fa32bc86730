import { describe, expect, test } from 'vitest';
import { answer } from '../src/bridge/call.ts';
import { HEADER_BYTES } from '../src/bridge/message.ts';
import { parseOptions } from '../src/options.ts';
import { parseRoutine, testedRoutines } from '../src/signatures.ts';
import { findLapack } from '../src/suite/installation.ts';
import { judge } from '../src/suite/verdict.ts';

test('every routine but the 50 norms is tested', () => {
  expect(testedRoutines()).toHaveLength(458);
});

test('a missing LAPACK is answered with the packages to install', () => {
  expect(() => findLapack(import.meta.dirname)).toThrow(
    'apt-get install gcc liblapack-test liblapack3 libblas3',
  );
});

test.each(['--types x', '--paths GE,QL', '--sizes 133', '--sizes 3,', '--fast', 'a.js --native'])(
  '%s is refused',
  (line) => expect(() => parseOptions(line.split(' '))).toThrow(/--\w+/),
);

test('a group stands for its paths', () => {
  expect(parseOptions(['--paths', 'eigenvalues,LS']).paths).toEqual(['SEP', 'SG', 'SVD', 'EV', 'LS']);
});

test('other sizes reach the eigenvalue paths only by name', () => {
  expect(parseOptions([]).paths).toContain('SG');
  expect(parseOptions(['--sizes', '100']).paths).not.toContain('SG');
  expect(parseOptions(['--sizes', '100', '--paths', 'SG']).paths).toEqual(['SG']);
});

describe('a call', () => {
  const routine = parseRoutine('factor\tuplo:char:in a:f64[]:inout lda:i32:in info:i32:out');

  /** Calls with the lower triangle of a 2 by 2 matrix whose leading dimension is 3. */
  function call(implementation) {
    const message = new ArrayBuffer(HEADER_BYTES + 96);
    const words = new Int32Array(message);
    words.set([0, message.byteLength, 1, 1, 1, 40, 2, 3, 4, 1, 1, 4, 1, 1]);
    words[HEADER_BYTES / 4] = 'L'.charCodeAt(0);
    return { faults: answer(routine, implementation, message), illegal: words[0], info: words.at(-4) };
  }
  const writingAt = (index) => (_uplo, a) => {
    a[index] = 1;
    return { info: 2 };
  };

  test('may write in its triangle', () => {
    expect(call(writingAt(1))).toEqual({ faults: [], illegal: 0, info: 2 });
  });

  test.each([
    ['the padding', 2],
    ['the other triangle', 3],
  ])('may not write in %s', (_, index) => {
    expect(call(writingAt(index)).faults).toEqual(['wrote to a part of a that it must leave alone']);
  });

  test('must return its scalar outputs', () => {
    expect(call(() => ({})).faults).toEqual(['returned no info']);
  });

  test('reports an illegal argument by its position', () => {
    const refuse = () => {
      throw Object.assign(new Error('lda is too small'), { info: -3 });
    };
    expect(call(refuse).illegal).toBe(3);
  });
});

describe('the verdict', () => {
  const clean = ' All tests for DGE routines passed the threshold (   3653 tests run)\n End of tests';
  const on = (changes) => judge({ output: clean, status: 0, calls: 9, faults: [], ...changes });

  test('counts passed and failed checks', () => {
    expect(on({})).toEqual({ passed: 3653, failed: 0, notes: [] });
    const output = ' DGE:      7 out of   100 tests failed to pass the threshold\n End of tests';
    expect(on({ output })).toMatchObject({ passed: 93, failed: 7 });
  });

  test.each([
    { status: 3 },
    { calls: 0 },
    { output: ` DDRVST: DSYEV(V,U) returned INFO=     1.\n${clean}` },
    { output: '' },
    { faults: ['dgesv returned no info'] },
    { output: ` *** Illegal value of parameter number 4 not detected by DGETRF ***\n${clean}` },
  ])('fails on %o', (changes) => expect(on(changes).failed).toBe(1));
});
