/**
 * The graph of a symmetric elimination, in no more space than that of the matrix. An eliminated variable becomes an
 * element, which stands for the clique of its neighbours. Variables with the same neighbours are merged into one, whose
 * weight counts them. Each node has a list in one pool:
 *
 *   variable:  | its elements | its variables |        element:  | its variables |
 */

import {
  Int,
  type IntArray,
  type IntLike,
  int,
  integers,
  loop,
  loopWhile,
  record,
  select,
  type Values,
  variable,
  when,
} from '@lin/codegen';

export const NONE = -1;
/** In `seenBy`: the element lies within a later one, which has taken its place. */
export const ABSORBED = -2;

const NODE = [
  'start',
  'length',
  'elementCount',
  /** 0 for a node that is no variable, and negated while a variable is in the pivot's element. */
  'weight',
  /** A bound on the weight of a variable's neighbours, or the exact weight of an element's variables. */
  'degree',
  /** The weight of an element's variables outside the element of the pivot `seenBy`. */
  'outside',
  'seenBy',
  /** A variable's neighbours in the list of its degree. In the pivot's element, `next` follows its hash `chain`. */
  'next',
  'previous',
  'chain',
  'mark',
  /** The node that a variable was merged into, or the step at which it was the pivot. */
  'mergedInto',
  'step',
] as const;

const TOTALS = [
  /** The weight of the variables that are still to be eliminated. */
  'remaining',
  'steps',
  /** The free part of the pool. */
  'poolEnd',
  'poolLimit',
  /** No list of a lower degree has a member. */
  'leastDegree',
  'mark',
] as const;

export const SIZES = { node: NODE.length, totals: TOTALS.length };

/** Consecutive integers as an object: reading a field generates a load, and assigning to it a store. */
function fieldsAt<Name extends string>(array: IntArray, names: readonly Name[]): Record<Name, Int> {
  const accessors = names.map((name, k) => [
    name,
    { get: () => array.at(k), set: (value: IntLike) => array.set(k, value) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(accessors)) as Record<Name, Int>;
}

export type Node = Record<(typeof NODE)[number], Int> & { readonly id: Int };

export const quotientGraph = record({
  nodes: integers,
  nodeCount: int,
  totals: integers,
  /** Two halves of `poolSize`, which take turns. */
  pool: integers,
  poolSize: int,
  /** The first variable of each degree, and of each hash chain. Both start as `NONE`, and are longer than `nodeCount`. */
  degreeHeads: integers,
  chainHeads: integers,
});

export class QuotientGraph {
  readonly totals: Record<(typeof TOTALS)[number], Int>;

  constructor(readonly arrays: Values<{ graph: typeof quotientGraph }>['graph']) {
    this.totals = fieldsAt(arrays.totals, TOTALS);
  }

  node(id: Int): Node {
    return Object.assign(fieldsAt(this.arrays.nodes.from(id.times(NODE.length)), NODE), { id });
  }

  /** Visits `count` nodes of the pool. */
  each(from: Int, count: Int, visit: (node: Node) => void): void {
    loop({ from, to: from.plus(count) }, (p) => visit(this.node(this.arrays.pool.at(p))));
  }

  /** Among variables of one degree, the latest to be inserted is taken first. */
  insert(v: Node, degree: Int): void {
    const head = this.arrays.degreeHeads.at(degree);
    v.degree = degree;
    v.next = head;
    v.previous = Int.of(NONE);
    when(head.atLeast(0), () => {
      this.node(head).previous = v.id;
    });
    this.arrays.degreeHeads.set(degree, v.id);
    this.totals.leastDegree = this.totals.leastDegree.min(degree);
  }

  remove({ previous, next, degree }: Node): void {
    when(next.atLeast(0), () => {
      this.node(next).previous = previous;
    });
    when(
      previous.lessThan(0),
      () => this.arrays.degreeHeads.set(degree, next),
      () => {
        this.node(previous).next = next;
      },
    );
  }

  takeLeast(): Node {
    const {
      totals,
      arrays: { degreeHeads },
    } = this;
    loopWhile(
      () => degreeHeads.at(totals.leastDegree).lessThan(0),
      () => {
        totals.leastDegree = totals.leastDegree.plus(1);
      },
    );
    const least = this.node(degreeHeads.at(totals.leastDegree));
    this.remove(least);
    return least;
  }

  /** If an element of all the variables might not fit, moves the lists to the other half without their gaps. */
  compactIfFull(): void {
    const {
      totals,
      arrays: { pool, poolSize, nodeCount },
    } = this;
    when(totals.remaining.greaterThan(totals.poolLimit.minus(totals.poolEnd)), () => {
      const end = variable(select(totals.poolLimit.equals(poolSize), poolSize, Int.of(0)));
      totals.poolLimit = end.value.plus(poolSize);
      loop(nodeCount, (id) => {
        const node = this.node(id);
        const { start, length } = node;
        loop(length, (k) => pool.set(end.value.plus(k), pool.at(start.plus(k))));
        node.start = end.value;
        end.value = end.value.plus(length);
      });
      totals.poolEnd = end.value;
    });
  }
}
