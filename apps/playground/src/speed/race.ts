import { formatCost } from '@lin/bench/cells';
import { element } from '../ui/dom.ts';
import type { Lineup } from './worker.ts';

/** The card of one case, with a bar per contender. lin is the first. */
export class Race {
  readonly card = element('article', 'card race');
  /** Seconds, or the reason why there are none. */
  private results: (number | string)[] = [];

  constructor(readonly lineup: Lineup) {
    this.draw();
  }

  clear(): void {
    this.results = [];
    this.draw();
  }

  add(result: number | string): void {
    this.results.push(result);
    this.draw();
  }

  private draw(): void {
    const { name, description, labels } = this.lineup;
    const times = this.results.filter((result) => typeof result === 'number');
    const lanes = labels.map((label, k) => {
      const result = this.results.at(k);
      if (typeof result === 'string') return element('p', 'error', `${label} failed: ${result}`);
      const bar = element('span', 'bar');
      bar.style.width = `${(100 * (result ?? 0)) / (Math.max(0, ...times) || 1)}%`;
      const time = element('span', 'time', formatCost(result, 'seconds') || '–');
      return element('div', k === 0 ? 'lane ours' : 'lane', label, element('span', 'track', bar), time);
    });
    const verdict = this.results.length === labels.length ? verdictOn(this.results) : ['No result yet'];
    this.card.replaceChildren(
      element('h3', '', name),
      element('p', 'hint', description),
      ...lanes,
      element('p', 'verdict', ...verdict),
    );
  }
}

function verdictOn([ours, ...others]: readonly (number | string)[]): (Node | string)[] {
  const times = others.filter((result) => typeof result === 'number');
  if (typeof ours === 'string') return ['No comparison, as lin failed'];
  if (times.length === 0) return ['No comparison, as the rest failed'];
  const ratio = Math.min(...times) / ours;
  const headline = ratio >= 1 ? `${ratio.toFixed(1)}× as fast` : `${(1 / ratio).toFixed(1)}× as slow`;
  const rivals = times.length === others.length ? 'the rest' : 'those that finished';
  return [element('strong', ratio >= 1 ? '' : 'warning', headline), ` as the best of ${rivals}`];
}
