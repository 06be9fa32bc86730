/** Reads what a test program printed. Its exit status alone says nothing: it is 0 after failed checks too. */
import type { Transcript } from '../bridge/bridge.ts';

export interface Verdict {
  readonly passed: number;
  readonly failed: number;
  readonly notes: readonly string[];
}

const COMPLAINT = /\*\*\*|fail|ratio *=|test *\(? *\d+ *\)? *=|invalid|returned INFO|result +\d+ is/i;
const MOST_COMPLAINTS_SHOWN = 12;

export function judge({ output, status, calls, faults }: Transcript): Verdict {
  const sum = (pattern: RegExp) =>
    [...output.matchAll(pattern)].reduce((total, match) => total + Number(match[1]), 0);
  const failedChecks = sum(/(\d+) out of/g);
  const complaints = output.split('\n').filter((line) => COMPLAINT.test(line));
  const problems = [...faults];
  if (status !== 0 || !output.includes('End of tests'))
    problems.push('the test program did not reach its end');
  else if (calls === 0) problems.push('no call reached the module');
  return {
    passed: sum(/\(\s*(\d+) tests run/g) + sum(/out of\s+(\d+) tests/g) - failedChecks,
    failed: Math.max(failedChecks, Math.sign(complaints.length)) + problems.length,
    notes: [...problems, ...complaints.slice(0, MOST_COMPLAINTS_SHOWN).map((line) => line.trim())],
  };
}
