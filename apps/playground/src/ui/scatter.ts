import uPlot from 'uplot';
import { allowDrawing, cssValue, onDrawing, plotIn } from './plot.ts';

export interface Points {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

export interface Picture {
  readonly dots: Points;
  /** In ascending order of x. */
  readonly curve?: Points;
  /** Whether x counts days from the start of 1970. */
  readonly hasDates?: boolean;
  readonly caption: string;
}

type Range = [number, number];

const NO_POINTS: Points = { xs: [], ys: [] };
/** Of more points, an even share is drawn. */
const MOST_DOTS = 4000;
/** In pixels. */
const [DOT_RADIUS, DOT_SPACING] = [3.5, 14];
const MARGIN = 0.08;

function rangeOf(values: readonly number[]): Range {
  if (values.length === 0) return [0, 10];
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const margin = MARGIN * (most - least) || Math.abs(most) || 1;
  return [least - margin, most + margin];
}

/** To the digit that a pixel decides. */
function roundedIn([least, most]: Range, value: number): number {
  const digits = 3 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(most - least));
  return digits >= 0 ? Number(value.toPrecision(Math.min(17, digits + 1))) : 0;
}

/** Dots, and a curve through them. */
export class ScatterChart {
  private readonly plot: uPlot;
  private ranges: Record<'x' | 'y', Range> = { x: [0, 1], y: [0, 1] };
  private dots = NO_POINTS;
  private hasDates = false;

  constructor(place: HTMLElement) {
    const options: Parameters<typeof plotIn>[2] = {
      scales: { x: { time: false, range: () => this.ranges.x }, y: { range: () => this.ranges.y } },
      series: [{}, { stroke: cssValue('--accent'), width: 2, pxAlign: 0, points: { show: false } }],
      hooks: { draw: [(plot) => this.drawDots(plot)] },
    };
    this.plot = plotIn(place, '', options, () => this.hasDates);
  }

  /** Shows a picture on axes that fit it, or nothing. */
  show(picture?: Picture): void {
    this.dots = picture?.dots ?? NO_POINTS;
    this.hasDates = picture?.hasDates ?? false;
    this.ranges = { x: rangeOf(this.dots.xs), y: rangeOf(this.dots.ys) };
    this.showCurve(picture?.curve);
  }

  /** Leaves the dots and the axes, so that the chart does not move under a pen. */
  showCurve({ xs, ys }: Points = NO_POINTS): void {
    // Without data, uPlot draws no axes.
    this.plot.setData(xs.length > 0 ? [[...xs], [...ys]] : [this.ranges.x, [null, null]]);
  }

  allowDrawing(isAllowed: boolean): void {
    allowDrawing(this.plot, isAllowed);
  }

  /** A click adds one dot, and a stroke adds one every few pixels. */
  onDot(added: (x: number, y: number) => void): void {
    const { plot } = this;
    let last = [0, 0];
    onDrawing(plot, ([left, top], isStart) => {
      if (!isStart && Math.hypot(left - last[0], top - last[1]) < DOT_SPACING) return;
      last = [left, top];
      const x = roundedIn(this.ranges.x, plot.posToVal(left, 'x'));
      const y = roundedIn(this.ranges.y, plot.posToVal(top, 'y'));
      this.dots = { xs: [...this.dots.xs, x], ys: [...this.dots.ys, y] };
      plot.redraw();
      added(x, y);
    });
  }

  private drawDots(plot: uPlot): void {
    const { ctx } = plot;
    const { xs, ys } = this.dots;
    const step = Math.ceil(xs.length / MOST_DOTS);
    ctx.save();
    ctx.fillStyle = cssValue('--ink')();
    ctx.globalAlpha = 0.6;
    for (let k = 0; k < xs.length; k += step) {
      const [left, top] = [plot.valToPos(xs[k], 'x', true), plot.valToPos(ys[k], 'y', true)];
      ctx.beginPath();
      ctx.arc(left, top, DOT_RADIUS * uPlot.pxRatio, 0, 2 * Math.PI);
      ctx.fill();
    }
    ctx.restore();
  }
}
