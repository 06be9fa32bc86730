import { type Case, type Contender, versus } from '../case.ts';
import { on } from '../contenders/backends.ts';
import { linEig, linExpm, mlMatrixEig, numpyEig, scipyExpm } from '../contenders/nonsymmetric.ts';
import { Nonsymmetric } from '../problems/nonsymmetric.ts';

function eig(n: number, peer: (problem: Nonsymmetric) => Contender, target: number, native = false): Case {
  const problem = new Nonsymmetric(n);
  return {
    name: `eig n = ${n}${native ? ', native' : ''}`,
    ours: on({ native }, linEig(problem)),
    against: [versus(peer(problem), target)],
  };
}

function expm(n: number, target: number): Case {
  const problem = new Nonsymmetric(n);
  return { name: `expm n = ${n}`, ours: linExpm(problem), against: [versus(scipyExpm(problem), target)] };
}

export const cases: Case[] = [
  eig(10, mlMatrixEig, 1.5),
  eig(100, numpyEig, 0.8),
  eig(500, numpyEig, 0.45),
  eig(100, numpyEig, 1, true),
  eig(500, numpyEig, 0.9, true),
  expm(100, 0.5),
];
