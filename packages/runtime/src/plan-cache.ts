import { kernelVersion } from './loader/modules.ts';

/** More shapes than most programs alternate among, and few enough to search one by one. */
const MOST_PLANS = 16;

/**
 * An entry point's recent plans. A call's arguments are passed along as they are, so that finding its plan allocates
 * nothing. A plan must hold none of the caller's arrays. All are dropped when the back end or the threads change.
 */
export class PlanCache<Plan, A, B = void, C = void> {
  private plans: Plan[] = [];
  private version = -1;
  private latest = 0;
  private oldest = 0;

  /** @param claim Says whether a plan serves a call. One that has a `Frame` enters it as its last test. */
  constructor(
    private readonly claim: (plan: Plan, a: A, b: B, c: C) => boolean,
    private readonly prepare: (a: A, b: B, c: C) => Plan,
  ) {}

  get(a: A, b: B, c: C): Plan {
    const { plans, latest } = this;
    // A repeat is tested here, where the engine can inline it.
    if (this.version === kernelVersion() && latest < plans.length && this.claim(plans[latest], a, b, c))
      return plans[latest];
    return this.some(this.claim, a, b, c) ? plans[this.latest] : this.add(a, b, c);
  }

  /** Whether a plan passes the test. The latest one is tried first. */
  some<X, Y, Z>(test: (plan: Plan, x: X, y: Y, z: Z) => boolean, x: X, y: Y, z: Z): boolean {
    const { plans, latest } = this;
    if (this.version !== kernelVersion()) return false;
    if (latest < plans.length && test(plans[latest], x, y, z)) return true;
    for (let k = 0; k < plans.length; k++) {
      if (k === latest || !test(plans[k], x, y, z)) continue;
      this.latest = k;
      return true;
    }
    return false;
  }

  private add(a: A, b: B, c: C): Plan {
    if (this.version !== kernelVersion()) {
      this.version = kernelVersion();
      this.plans = [];
      this.oldest = 0;
    }
    const plan = this.prepare(a, b, c);
    this.latest = this.oldest;
    this.oldest = (this.oldest + 1) % MOST_PLANS;
    this.plans[this.latest] = plan;
    return plan;
  }
}
