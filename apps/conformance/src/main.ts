/** Runs Reference LAPACK's own test programs against a JavaScript module that exports LAPACK's names. */
import { Bridge } from './bridge/bridge.ts';
import { loadLibrary } from './library.ts';
import {
  EIGENVALUE_PATHS,
  EQUATION_PATHS,
  type Options,
  parseOptions,
  USAGE,
  UsageError,
} from './options.ts';
import { isDecomposition, type Routine, takes, testedRoutines } from './signatures.ts';
import { findLapack } from './suite/installation.ts';
import { jobFor } from './suite/jobs.ts';
import { judge } from './suite/verdict.ts';

type Selection = (routine: Routine) => boolean;

const isEquationRoutine: Selection = (routine) => !isDecomposition(routine);
const isOutsideQR: Selection = (routine) => isEquationRoutine(routine) && !takes(routine, 'tau');

/** The routines that a path tests. Those with which it only makes its matrices or runs LAPACK's other drivers stay LAPACK's. */
function selectionFor(path: string): Selection {
  if (EIGENVALUE_PATHS.includes(path)) return isDecomposition;
  // The RFP program uses QR only to make the matrices on which it tests LAPACK's own xTFSM.
  return path === 'RFP' ? isOutsideQR : isEquationRoutine;
}

/** Returns whether the module conforms. */
async function runSuite(options: Options): Promise<boolean> {
  const folder = findLapack();
  const library = await loadLibrary(options);
  const routines = testedRoutines();
  const bridged = routines.filter(({ name }) => !options.partial || name in library);
  const bridges = new Map<Selection, Bridge>();
  function bridgeFor(path: string): Bridge {
    const selection = selectionFor(path);
    const bridge = bridges.get(selection) ?? new Bridge(folder, bridged.filter(selection), library);
    bridges.set(selection, bridge);
    return bridge;
  }

  let [passed, failed] = [0, 0];
  for (const type of options.types) {
    for (const path of options.paths) {
      const job = jobFor(folder, type, path, options.sizes);
      if (!job) continue;
      const start = performance.now();
      const transcript = await bridgeFor(path).run(job);
      if (options.partial && transcript.calls === 0 && transcript.faults.length === 0) continue;
      const verdict = judge(transcript);
      passed += verdict.passed;
      failed += verdict.failed;
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      const counts = `${verdict.passed} checks passed, ${transcript.calls} calls, ${seconds} s`;
      console.log(`${verdict.failed ? 'FAIL' : 'ok  '} ${type} ${path.padEnd(5)} ${counts}`);
      for (const note of verdict.notes) console.log(`       ${note}`);
    }
  }

  const called = new Set([...bridges.values()].flatMap((bridge) => [...bridge.called]));
  // Only all paths of a group together reach every one of its routines.
  const due = bridged.filter((routine) =>
    (isDecomposition(routine) ? EIGENVALUE_PATHS : EQUATION_PATHS).every((path) =>
      options.paths.includes(path),
    ),
  );
  const uncalled = due.filter(({ name }) => options.types.includes(name[0]) && !called.has(name));
  if (uncalled.length > 0) console.log(`FAIL never called: ${uncalled.map(({ name }) => name).join(' ')}`);
  console.log(`${called.size} of ${routines.length} routines were called`);
  console.log(`${passed} passed, ${failed} failed`);
  return failed === 0 && uncalled.length === 0 && called.size > 0;
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else process.exitCode = (await runSuite(options)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
}
