import * as eigen from '@lin/eigen';
import * as fft from '@lin/fft';
import * as io from '@lin/io';
import * as regression from '@lin/regression';
import * as solve from '@lin/solve';

/** The first thing that a program prints. It has only the names that it imports. */
export function outputOf(program, files = {}) {
  const modules = {
    lin: { ...fft, ...io, ...regression, ...eigen, ...solve },
    'node:fs': { readFileSync: (name) => files[name] },
  };
  const body = program.replace(/^import (.*) from (.*);$/gm, 'const $1 = modules[$2];');
  const printed = [];
  new Function('modules', 'console', body)(modules, { log: (first) => printed.push(first) });
  return printed[0];
}
