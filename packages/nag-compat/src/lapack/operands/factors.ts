import { type Layout, restricted } from '@lin/core/internal';
import type { Factors, Method } from '@lin/factor/internal';
import { PreparedMatrix } from '@lin/factor/internal';
import { allocateBlock, Block, fillBlock, type Integers } from '@lin/kernels/internal';
import { vector } from '../../calling/parameters.ts';
import type { ArrayParameter, Call, Intent, Parameter } from '../../calling/routine.ts';
import type { Family } from '../families/family.ts';
import { n } from '../parameters.ts';
import type { Request, Stored } from '../storage/storage.ts';
import { Link } from './link.ts';
import { methodOf, oriented } from './matrix.ts';
import type { Pivoting } from './pivoting.ts';

function pivotArray(pivoting: Pivoting, { rows = n, isRead }: Request, intent: Intent): ArrayParameter {
  const length = rows === n ? n : (call: Call) => Math.min(call.get(rows), call.get(n));
  const ipiv: ArrayParameter = {
    ...vector('ipiv', 'int32', intent, length),
    isRead,
    check(call) {
      const fault = pivoting.firstFault(call.integers(ipiv), call.get(n), call);
      if (fault) call.reject(ipiv, fault);
    },
  };
  return ipiv;
}

/** Factors in the heap, and the arguments that hold them. */
export interface LinkedFactors {
  readonly factors: Factors<Method>;
  load(): Factors<Method>;
  storeEntries(): void;
  storePivots(pivots: Integers): void;
  /** Both the entries and the pivots. */
  store(): void;
}

/** The arguments that hold a factorization: the factors, and `ipiv` if there are pivots. */
export class FactorsOperand {
  readonly parameters: readonly Parameter[];
  private readonly stored: Stored;
  private readonly ipiv?: ArrayParameter;

  constructor(
    private readonly family: Family,
    private readonly request: Request,
    pivotIntent = request.intent,
  ) {
    this.stored = family.storage.hold(request);
    this.ipiv = family.pivoting && pivotArray(family.pivoting, request, pivotIntent);
    this.parameters = [...this.stored.parameters, ...(this.ipiv ? [this.ipiv] : [])];
  }

  /** @param contents What the arguments hold on entry: A itself, to be factored, or its factors. */
  prepare(call: Call, contents: 'matrix' | 'factors'): LinkedFactors {
    const { family, stored, ipiv, request } = this;
    const layout = oriented(family, stored.layout(call), call);
    const unfactored = stored.unfactored ? oriented(family, stored.unfactored(call), call) : layout;
    const source = contents === 'matrix' ? unfactored : layout;
    const prepared = new PreparedMatrix(methodOf(family, call), source, request.dtype, unfactored);
    const { factors } = prepared;
    const sites = call.sitesOf(source);
    const store = request.intent === 'in' ? undefined : planStore(call, factors, layout);
    const storePivots = (pivots: Integers): void => {
      if (ipiv) family.pivoting?.fromHeap(call.integers(ipiv), pivots, call);
    };
    return {
      factors,
      load() {
        prepared.load(sites);
        if (contents === 'matrix') return factors;
        const { pivots } = factors;
        if (ipiv) family.pivoting?.toHeap(pivots, call.integers(ipiv), call);
        else for (let k = 0; k < pivots.length; k++) pivots.set(k, k);
        return factors;
      },
      storeEntries: () => store?.(),
      storePivots,
      store() {
        store?.();
        storePivots(factors.pivots);
      },
    };
  }
}

/** The caller may have room for more fill-in than a matrix with few rows can have. That is left zero. */
function planStore(call: Call, { entries, upper, dtype }: Factors, target: Layout): () => void {
  if (target.upper <= upper) {
    const link = new Link(call, entries, target);
    return () => link.store();
  }
  const filled = new Link(call, entries, restricted(target, target.lower, upper));
  const zero = allocateBlock(dtype, 1, 1);
  const zeros = new Block(dtype, zero.address, target.rows, target.columns, 0, 0);
  const rest = new Link(call, zeros, restricted(target, -upper - 1, target.upper));
  return () => {
    filled.store();
    fillBlock(zero, 0);
    rest.store();
  };
}
