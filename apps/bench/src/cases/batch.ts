import { type Case, versus } from '../case.ts';
import { linBatch, linTridiagonalBatch } from '../contenders/batch.ts';
import { linEighBatch, linSvdBatch, numpyDecompositions } from '../contenders/batch-decompositions.ts';
import { numpyBatch, openblas } from '../contenders/external.ts';
import { dgtsv } from '../problems/lapack-calls.ts';
import { MatrixStack } from '../problems/matrix-stack.ts';
import { System } from '../problems/system.ts';

export function generalBatch(count: number, order: number, target?: number): Case {
  const system = new System(count * order, { order });
  return {
    name: `${count} systems of order ${order}`,
    ours: linBatch(system),
    against: [versus(numpyBatch(system), target)],
  };
}

/** The peer is `dgtsv` on one system with as many unknowns. It works in place, and allocates nothing. */
function tridiagonalBatch(count: number, order: number, target: number, withOut: boolean): Case {
  const n = count * order;
  return {
    name: `${count} tridiagonal systems of order ${order}${withOut ? ', with out' : ''}`,
    ours: linTridiagonalBatch(new System(n, { order, kind: 'dominant', bandwidth: 1 }), withOut),
    against: [versus(openblas(dgtsv(n, 'dominant')), target)],
  };
}

function decompositions(name: 'eigh' | 'svd', count: number, order: number, target?: number): Case {
  const stack = new MatrixStack(count, order, name === 'eigh');
  return {
    name: `${name}Batch, ${count} of order ${order}`,
    ours: (name === 'eigh' ? linEighBatch : linSvdBatch)(stack),
    against: [versus(numpyDecompositions(name, stack), target)],
  };
}

export const cases: Case[] = [
  generalBatch(100_000, 4, 4),
  generalBatch(20_000, 8, 2),
  generalBatch(4000, 16),
  tridiagonalBatch(4096, 256, 2, false),
  tridiagonalBatch(4096, 256, 2, true),
  decompositions('eigh', 100_000, 3, 6),
  decompositions('svd', 100_000, 3, 6),
];
