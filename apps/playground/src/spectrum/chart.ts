import type uPlot from 'uplot';
import { element } from '../ui/dom.ts';
import { allowDrawing, cssValue, onDrawing, plotIn } from '../ui/plot.ts';

type Range = [number, number];

export interface Curve {
  /** The values are this far apart, from 0. */
  readonly step: number;
  readonly values: Float64Array;
  /** What the horizontal axis measures. */
  readonly legend: string;
  /** The vertical range, for the values that are in view. */
  rangeFor(visible: Float64Array): Range;
  /** One value in words, with its place. */
  describe(index: number): string;
}

export interface Point {
  readonly index: number;
  readonly value: number;
}

/** The fewest steps that zooming leaves in view. */
const NARROWEST = 8;
/** In pixels: how far the pointer reaches for a higher value, and how far it must be dragged to zoom. */
const [REACH, LEAST_DRAG] = [4, 8];
const ARROWS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

/** A line chart of evenly spaced values, which can be zoomed and read with a pointer or the keyboard. */
export class Chart {
  private readonly plot: uPlot;
  private readonly marker = element('div', 'marker');
  private readonly readout = element('output', 'readout');
  private readonly buttons: HTMLButtonElement[];
  private curve: Curve | undefined;
  /** The indices at the two edges. */
  private view: Range = [0, 1];
  private range: Range = [0, 1];
  /** The index that is being read. */
  private marked: number | undefined;

  constructor(place: HTMLElement, name: string, isFilled: boolean) {
    const fill = isFilled ? cssValue('--accent-wash') : undefined;
    const xRange = () => this.view.map((index) => index * (this.curve?.step ?? 1)) as Range;
    this.plot = plotIn(place, '', {
      scales: { x: { time: false, range: xRange }, y: { range: () => this.range } },
      series: [
        {},
        {
          stroke: cssValue('--accent'),
          width: 1.5,
          points: { show: false },
          fill,
          fillTo: () => this.range[0],
        },
      ],
    });
    const button = (text: string, label: string, factor: number) => {
      const made = Object.assign(element('button', '', text), { type: 'button', ariaLabel: label });
      made.addEventListener('click', () => this.zoomBy(factor));
      return made;
    };
    this.buttons = [
      button('+', `Zoom in on the ${name}`, 1 / 4),
      button('−', `Zoom out of the ${name}`, 4),
      button('All', `Show all of the ${name}`, Infinity),
    ];
    place.after(element('div', 'chart-bar', this.readout, ...this.buttons));

    const { over } = this.plot;
    over.append(this.marker);
    for (const type of ['pointermove', 'pointerdown'] as const)
      over.addEventListener(type, ({ offsetX }) =>
        this.mark(
          this.highestIn(this.indexAt(offsetX - REACH), this.indexAt(offsetX + REACH), this.indexAt(offsetX)),
        ),
      );
    place.tabIndex = 0;
    place.addEventListener('keydown', (event) => {
      const move = ARROWS[event.key];
      if (!move) return;
      event.preventDefault();
      this.mark(
        this.marked === undefined ? this.highestIn(...this.view) : this.withinView(this.marked + move),
      );
    });
  }

  /** The zoom stays while the number of values does. Without a curve, the chart is empty. */
  show(curve?: Curve): void {
    if (curve?.values.length !== this.curve?.values.length) this.forgetView(curve);
    this.curve = curve;
    const values = curve?.values ?? new Float64Array();
    this.plot.setData([values.map((_, k) => k * (curve?.step ?? 1)), values], false);
    this.redraw();
  }

  /** For a curve that has nothing to do with the last. */
  forgetView(curve = this.curve): void {
    this.view = [0, Math.max(1, (curve?.values.length ?? 0) - 1)];
    this.marked = undefined;
  }

  /** While drawing is allowed, each piece of a stroke arrives as its two ends, in indices and values. */
  onStroke(draw: (from: Point, to: Point) => void): void {
    let last: Point;
    onDrawing(this.plot, ([left, top], isStart) => {
      if (!this.curve) return;
      const point = { index: this.indexAt(left), value: this.plot.posToVal(top, 'y') };
      draw(isStart ? point : last, point);
      last = point;
    });
  }

  allowDrawing(isAllowed: boolean): void {
    allowDrawing(this.plot, isAllowed);
  }

  /** Lets the visitor drag across the part that is to fill the chart. */
  zoomOnDrag(): void {
    const { over } = this.plot;
    const selection = element('div', 'selection');
    let start = 0;
    over.classList.add('zoomable');
    over.addEventListener('pointerdown', ({ button, pointerId, offsetX }) => {
      if (button === 0) over.setPointerCapture(pointerId);
      start = offsetX;
    });
    over.addEventListener('pointermove', ({ pointerId, offsetX }) => {
      if (!over.hasPointerCapture(pointerId) || Math.abs(offsetX - start) < LEAST_DRAG) return;
      const end = Math.min(over.clientWidth, Math.max(0, offsetX));
      Object.assign(selection.style, {
        left: `${Math.min(start, end)}px`,
        width: `${Math.abs(end - start)}px`,
      });
      over.append(selection);
    });
    over.addEventListener('pointerup', ({ offsetX }) => {
      const [from, to] = [this.indexAt(start), this.indexAt(offsetX)];
      if (selection.isConnected) this.zoomTo((from + to) / 2, Math.abs(to - from));
    });
    over.addEventListener('lostpointercapture', () => selection.remove());
  }

  private get last(): number {
    return (this.curve?.values.length ?? 1) - 1;
  }

  private withinView(index: number): number {
    return Math.min(this.view[1], Math.max(this.view[0], Math.round(index)));
  }

  private indexAt(left: number): number {
    const [first, last] = this.view;
    return this.withinView(first + ((last - first) * left) / this.plot.over.clientWidth);
  }

  /** Where there are more values than pixels, the pointer could otherwise never hit a peak. */
  private highestIn(from: number, to: number, best = from): number {
    const values = this.curve?.values ?? [];
    for (let k = from; k <= to; k++) if (values[k] > values[best]) best = k;
    return best;
  }

  /** Around the value that is being read, or else the highest. */
  private zoomBy(factor: number): void {
    this.zoomTo(this.marked ?? this.highestIn(...this.view), factor * (this.view[1] - this.view[0]));
  }

  private zoomTo(middle: number, steps: number): void {
    const width = Math.min(this.last, Math.max(NARROWEST, Math.round(steps)));
    const first = Math.min(this.last - width, Math.max(0, Math.round(middle - width / 2)));
    this.view = [first, first + width];
    this.redraw();
  }

  private redraw(): void {
    const { curve, view, marked } = this;
    this.range = curve?.rangeFor(curve.values.subarray(view[0], view[1] + 1)) ?? [0, 1];
    // This makes uPlot ask for both ranges again.
    this.plot.setScale('x', { min: view[0] * (curve?.step ?? 1), max: view[1] * (curve?.step ?? 1) });
    const width = view[1] - view[0];
    for (const [k, button] of this.buttons.entries())
      button.disabled = !curve || (k === 0 ? width <= NARROWEST : width >= this.last);
    this.mark(marked !== undefined && marked === this.withinView(marked) ? marked : undefined);
  }

  private mark(index: number | undefined): void {
    const { curve, view, range, marker } = this;
    this.marked = curve && index;
    marker.hidden = this.marked === undefined;
    this.readout.replaceChildren(element('span', '', curve?.legend ?? ''));
    if (!curve || index === undefined) return;
    this.readout.append(' ', element('strong', 'reading', curve.describe(index)));
    const shareOf = (value: number, [least, most]: Range) =>
      `${100 * Math.min(1, Math.max(0, (value - least) / (most - least)))}%`;
    Object.assign(marker.style, { left: shareOf(index, view), bottom: shareOf(curve.values[index], range) });
  }
}
