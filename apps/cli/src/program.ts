import { Command, CommanderError } from '@commander-js/extra-typings';
import { description, version } from '../package.json';
import { eigCommand } from './commands/eig.ts';
import { fftCommand } from './commands/fft.ts';
import { fitCommand } from './commands/fit.ts';
import { infoCommand } from './commands/info.ts';
import { solveCommand } from './commands/solve.ts';
import { svdCommand } from './commands/svd.ts';
import { messageOf } from './errors.ts';
import { examples } from './options.ts';
import type { Terminal } from './terminal/terminal.ts';

const STATUS = { done: 0, failed: 1, misused: 2 };

function programFor(terminal: Terminal): Command {
  const program = new Command('lin')
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.print,
      writeErr: terminal.printAside,
      outputError: (message, write) => write(message.replace(/^error/, 'lin')),
    })
    .addHelpText(
      'after',
      examples({
        'lin solve A.mtx b.csv -o x.csv': 'solve A·x = b, with error bounds',
        'lin fit data.csv --degree 2': 'a least-squares fit, with standard errors',
        'lin eig A.csv': 'eigenvalues, with the digits to trust',
        'lin svd A.csv': 'singular values, likewise',
        'lin fft signal.csv --rate 8000': 'the spectrum of a signal',
        'lin info A.npy': 'structure, norms and condition',
        'lin solve --help': 'all the options of a command',
      }),
    );
  for (const command of [solveCommand, fitCommand, eigCommand, svdCommand, fftCommand, infoCommand]) {
    program.addCommand(command(terminal).copyInheritedSettings(program));
  }
  return program;
}

/** Runs one command line and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await programFor(terminal).parseAsync(args, { from: 'user' });
    return STATUS.done;
  } catch (error) {
    // Commander has printed its message, or the help, by now.
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.misused;
    terminal.printAside(`lin: ${messageOf(error)}\n`);
    return STATUS.failed;
  }
}
