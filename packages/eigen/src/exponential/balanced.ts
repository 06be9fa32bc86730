/**
 * e^A = D·e^B·D⁻¹ for the balanced B = D⁻¹·A·D. Badly chosen units inflate the norms of all powers of A, and each
 * needless squaring doubles the error, until the diagonal is lost beside the identity.
 */
import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  copyOfBlock,
  scaleBlock,
  scaleRows,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { balance } from '../general/balance.ts';
import { exponentialOf } from './exponential.ts';
import { logNormOf } from './powers.ts';

/** Undoing the balancing can magnify errors too, so it must shrink the norm by at least 2 to this power. */
const LEAST_GAIN = 4;

/** X ← D·X·D⁻¹. Each entry is multiplied once, by dᵢ/dⱼ, since dᵢ alone could take it out of range. */
function unbalance(x: Block, scales: Block): void {
  const ratios = copyOfBlock(scales);
  for (const [j, scale] of valuesOf(scales).entries()) {
    copyBlock(ratios, scales);
    scaleBlock(ratios, 1 / scale);
    scaleRows(x.column(j), ratios);
  }
}

/** Overwrites A with B and returns the diagonal of D, if that is worth it. */
function balanceIfWorthwhile(a: Block): Block | undefined {
  const kept = allocateBlock(factsOf(a.dtype).real, a.rows, 1);
  return withScratch(() => {
    const balanced = copyOfBlock(a);
    const scales = balance(balanced, { start: 0, end: a.rows });
    if (!scales || logNormOf(a) - logNormOf(balanced) < LEAST_GAIN) return undefined;
    copyBlock(a, balanced);
    copyBlock(kept, scales);
    return kept;
  });
}

/** As `exponentialOf`, for an A that is not triangular. */
export function balancedExponentialOf(a: Block): Block {
  const scales = balanceIfWorthwhile(a);
  const x = exponentialOf(a, false);
  if (scales) unbalance(x, scales);
  return x;
}
