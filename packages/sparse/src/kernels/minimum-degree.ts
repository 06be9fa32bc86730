/** Minimum degree with the approximate degrees of Amestoy, Davis and Duff (SIAM J. Matrix Anal. Appl. 17, 1996). */

import {
  constant,
  Int,
  type IntLike,
  int,
  integers,
  kernel,
  loop,
  loopWhile,
  not,
  Real,
  real,
  realArray,
  record,
  select,
  type Variable,
  variable,
  when,
} from '@lin/codegen';
import { ABSORBED, NONE, type Node, QuotientGraph, quotientGraph, SIZES } from './shared/quotient-graph.ts';

export const dtypes = ['float64'];

export const nodeSize = constant(() => SIZES.node);
export const totalsSize = constant(() => SIZES.totals);

/** In `places`: the node takes no part. */
const SET_ASIDE = -2;

const ZERO = Int.of(0);

function increase(total: Variable<Int>, amount: IntLike = 1): void {
  total.value = total.value.plus(amount);
}

/**
 * Copies a graph without its nodes of more than `denseDegree` neighbours. Those from `variables` on are elements from
 * the start; if there are any, every edge joins one to a variable.
 *
 * Node v becomes places[v], in the order of a breadth-first search, which overwrites `queue`. Each step visits a
 * node's surroundings, which in a haphazard numbering would all miss the cache.
 */
export const start = kernel(
  {
    arrays: quotientGraph,
    given: record({ columnStarts: integers, rows: integers }),
    variables: int,
    denseDegree: int,
    places: integers,
    queue: integers,
  },
  ({ arrays, given: { columnStarts, rows }, variables, denseDegree, places, queue }) => {
    const graph = new QuotientGraph(arrays);
    const { totals } = graph;
    const { pool, nodeCount } = arrays;
    const edgesOf = (v: Int) => ({ from: columnStarts.at(v), to: columnStarts.at(v.plus(1)) });
    const [done, met, end] = [variable(ZERO), variable(ZERO), variable(ZERO)];
    loop(nodeCount, (v) => {
      const { from, to } = edgesOf(v);
      const node = graph.node(v);
      places.set(v, select(to.minus(from).greaterThan(denseDegree), Int.of(SET_ASIDE), Int.of(NONE)));
      node.start = node.length = node.elementCount = node.weight = node.mark = ZERO;
      node.seenBy = node.mergedInto = node.step = Int.of(NONE);
    });
    const meet = (v: Int) =>
      when(places.at(v).equals(NONE), () => {
        places.set(v, met.value);
        queue.set(met.value, v);
        increase(met);
      });
    const copyNext = () => {
      const node = graph.node(done.value);
      node.start = end.value;
      loop(edgesOf(queue.at(node.id)), (p) => {
        const neighbour = rows.at(p);
        meet(neighbour);
        when(places.at(neighbour).atLeast(0), () => {
          pool.set(end.value, places.at(neighbour));
          increase(end);
        });
      });
      node.degree = node.length = end.value.minus(node.start);
      increase(done);
    };
    loop(nodeCount, (root) => {
      meet(root);
      loopWhile(() => done.value.lessThan(met.value), copyNext);
    });

    totals.remaining = totals.steps = totals.leastDegree = totals.mark = ZERO;
    totals.poolEnd = end.value;
    totals.poolLimit = arrays.poolSize;
    loop(met.value, (id) =>
      when(queue.at(id).lessThan(variables), () => {
        const v = graph.node(id);
        const degree = variable(v.length);
        when(variables.lessThan(nodeCount), () => {
          degree.value = ZERO;
          graph.each(v.start, v.length, ({ length }) => {
            degree.value = degree.value.plus(length).minus(1).min(variables.minus(1));
          });
          v.elementCount = v.length;
        });
        v.weight = Int.of(1);
        totals.remaining = totals.remaining.plus(1);
        graph.insert(v, degree.value);
      }),
    );
  },
);

/** One step, in its five phases. */
class Step {
  private readonly pivot: Node;
  /** The weight of the variables that go with the pivot, and of those in its element. */
  readonly pivotWeight: Variable<Int>;
  readonly elementWeight = variable(ZERO);

  constructor(private readonly graph: QuotientGraph) {
    graph.compactIfFull();
    this.pivot = graph.takeLeast();
    this.pivotWeight = variable(this.pivot.weight);
    this.formElement();
    this.eachMember((v) => this.measureElementsOf(v));
    this.eachMember((v) => this.update(v));
    this.eachMember((v) => when(not(v.weight.equals(0)), () => this.mergeChain(v.chain)));
    this.finishElement();
  }

  private eachMember(visit: (v: Node) => void): void {
    this.graph.each(this.pivot.start, this.pivot.length, visit);
  }

  /** The pivot's element is the union of its elements, which it absorbs, and its variables. */
  private formElement(): void {
    const { graph, pivot } = this;
    const { start, length, elementCount } = pivot;
    const end = variable(graph.totals.poolEnd);
    const append = (v: Node) =>
      when(v.weight.greaterThan(0), () => {
        increase(this.elementWeight, v.weight);
        v.weight = v.weight.negated();
        graph.arrays.pool.set(end.value, v.id);
        increase(end);
        graph.remove(v);
      });
    pivot.weight = ZERO;
    graph.each(start, elementCount, (element) => {
      graph.each(element.start, element.length, append);
      absorb(element);
    });
    graph.each(start.plus(elementCount), length.minus(elementCount), append);
    pivot.start = graph.totals.poolEnd;
    pivot.length = end.value.minus(pivot.start);
  }

  /** Once every member has had its turn, `outside` holds for each element that shares a variable with the pivot's. */
  private measureElementsOf({ start, elementCount, weight }: Node): void {
    const { id } = this.pivot;
    this.graph.each(start, elementCount, (element) => {
      const { seenBy } = element;
      when(not(seenBy.equals(ABSORBED)), () => {
        element.outside = select(seenBy.equals(id), element.outside, element.degree).plus(weight);
        element.seenBy = id;
      });
    });
  }

  /** Drops from a member's list whatever the new element covers, and bounds its degree outside it. */
  private update(v: Node): void {
    const { graph, pivot } = this;
    const { pool, chainHeads, nodeCount } = graph.arrays;
    const { start, length, elementCount } = v;
    const [end, degree, hash] = [variable(start), variable(ZERO), variable(ZERO)];
    const keep = ({ id }: Node, weight: Int) => {
      pool.set(end.value, id);
      increase(end);
      degree.value = degree.value.plus(weight).min(nodeCount);
      const sum = hash.value.plus(id);
      hash.value = select(sum.lessThan(nodeCount), sum, sum.minus(nodeCount));
    };
    graph.each(start, elementCount, (element) =>
      when(not(element.seenBy.equals(ABSORBED)), () =>
        when(
          element.outside.equals(0),
          () => absorb(element),
          () => keep(element, element.outside),
        ),
      ),
    );
    const elementsEnd = end.value;
    graph.each(start.plus(elementCount), length.minus(elementCount), (other) =>
      when(other.weight.greaterThan(0), () => keep(other, other.weight)),
    );
    // With no neighbour outside the element, it can go with the pivot at no cost in fill.
    const eliminate = () => {
      increase(this.pivotWeight, v.weight.negated());
      increase(this.elementWeight, v.weight);
      merge(v, pivot);
    };
    when(end.value.equals(start), eliminate, () => {
      // The list has lost the pivot or one of its elements, which leaves space for the new element at its head.
      pool.set(end.value, pool.at(elementsEnd));
      pool.set(elementsEnd, pool.at(start));
      pool.set(start, pivot.id);
      v.elementCount = elementsEnd.minus(start).plus(1);
      v.length = end.value.minus(start).plus(1);
      v.degree = v.degree.min(degree.value);
      v.chain = hash.value;
      v.next = chainHeads.at(hash.value);
      chainHeads.set(hash.value, v.id);
    });
  }

  /** Merges the variables of a chain that have the same list, and empties the chain. */
  private mergeChain(chain: Int): void {
    const { graph } = this;
    const at = variable(graph.arrays.chainHeads.at(chain));
    graph.arrays.chainHeads.set(chain, NONE);
    loopWhile(
      () => at.value.atLeast(0),
      () => {
        const v = graph.node(at.value);
        when(v.next.atLeast(0), () => this.mergeEqualsOf(v));
        at.value = v.next;
      },
    );
  }

  private mergeEqualsOf(v: Node): void {
    const { graph } = this;
    const { length } = v;
    const mark = graph.totals.mark.plus(1);
    graph.totals.mark = mark;
    graph.each(v.start, length, (neighbour) => {
      neighbour.mark = mark;
    });
    const before = variable(v.id);
    loopWhile(
      () => graph.node(before.value).next.atLeast(0),
      () => {
        const other = graph.node(graph.node(before.value).next);
        const shared = variable(ZERO);
        when(other.length.equals(length), () =>
          graph.each(other.start, length, (neighbour) =>
            increase(shared, select(neighbour.mark.equals(mark), Int.of(1), ZERO)),
          ),
        );
        const pass = () => {
          before.value = other.id;
        };
        when(shared.value.lessThan(length), pass, () => {
          v.weight = v.weight.plus(other.weight);
          merge(other, v);
          graph.node(before.value).next = other.next;
        });
      },
    );
  }

  /** Makes the members that are left candidates again, with their new degrees. */
  private finishElement(): void {
    const { graph, pivot } = this;
    const { totals } = graph;
    const [remaining, elementWeight] = [
      totals.remaining.minus(this.pivotWeight.value),
      this.elementWeight.value,
    ];
    const end = variable(pivot.start);
    this.eachMember((v) =>
      when(not(v.weight.equals(0)), () => {
        v.weight = v.weight.negated();
        graph.insert(v, v.degree.plus(elementWeight).min(remaining).minus(v.weight));
        graph.arrays.pool.set(end.value, v.id);
        increase(end);
      }),
    );
    pivot.length = end.value.minus(pivot.start);
    pivot.degree = elementWeight;
    pivot.step = totals.steps;
    totals.steps = totals.steps.plus(1);
    totals.remaining = remaining;
    totals.poolEnd = end.value;
  }
}

function absorb(element: Node): void {
  element.seenBy = Int.of(ABSORBED);
  element.length = ZERO;
}

function merge(v: Node, into: Node): void {
  v.mergedInto = into.id;
  v.weight = v.length = ZERO;
}

/**
 * Takes up to `count` steps, and adds the entries and the multiply-adds of their columns of L to forecast[0] and
 * forecast[1]. It gives up once the entries are sure to pass `mostEntries`. Returns 1 if there are more to take.
 */
export const eliminate = kernel(
  { arrays: quotientGraph, count: int, forecast: realArray, mostEntries: real },
  ({ arrays, count, forecast, mostEntries }) => {
    const graph = new QuotientGraph(arrays);
    const goesOn = () => graph.totals.remaining.greaterThan(0).and(forecast.at(0).atMost(mostEntries));
    const last = graph.totals.steps.plus(count);
    const triangle = (order: Real) => order.times(order.plus(1)).times(1 / 2);
    const work = (order: Real) =>
      order
        .times(order)
        .times(order)
        .times(1 / 6);
    loopWhile(
      () => goesOn().and(graph.totals.steps.lessThan(last)),
      () => {
        const { pivotWeight, elementWeight } = new Step(graph);
        const height = Real.of(pivotWeight.value.plus(elementWeight.value));
        // The element is a clique, so its whole triangle is yet to come.
        const sure = forecast.at(0).plus(triangle(height));
        const below = select(sure.greaterThan(mostEntries), Real.of(0), Real.of(elementWeight.value));
        forecast.set(0, sure.minus(triangle(below)));
        forecast.set(1, forecast.at(1).plus(work(height)).minus(work(below)));
      },
    );
    return select(goesOn(), Int.of(1), ZERO);
  },
);

/** Replaces each variable's place with the step that eliminated it, or with `variables` if none did. */
export const findSteps = kernel(
  { arrays: quotientGraph, variables: int, places: integers },
  ({ arrays, variables, places }) => {
    const graph = new QuotientGraph(arrays);
    loop(variables, (v) => {
      const at = variable(places.at(v));
      places.set(v, variables);
      when(at.value.atLeast(0), () => {
        loopWhile(
          () => graph.node(at.value).mergedInto.atLeast(0),
          () => {
            // Each node on the way is made to skip its successor, so that long paths wear away.
            const node = graph.node(at.value);
            const { mergedInto } = graph.node(node.mergedInto);
            at.value = node.mergedInto;
            node.mergedInto = select(mergedInto.atLeast(0), mergedInto, at.value);
          },
        );
        const { step } = graph.node(at.value);
        when(step.atLeast(0), () => places.set(v, step));
      });
    });
  },
);
