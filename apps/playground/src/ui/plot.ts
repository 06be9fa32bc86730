/** What the charts share: they fill their place, follow the colour scheme, and can be drawn on. */
import uPlot from 'uplot';
import { MS_PER_DAY, rounded } from './text.ts';

export const cssValue = (name: string) => () =>
  getComputedStyle(document.documentElement).getPropertyValue(name);

/** In pixels. */
const DIGIT_WIDTH = 8;

/** Enough to tell apart the ticks of a range, also of one far from 0. */
const digitsFor = (least: number, most: number) =>
  Math.min(17, Math.max(5, Math.ceil(Math.log10(Math.max(-least, most) / (most - least))) + 3 || 0));

/** The date of a count of days from the start of 1970, with as much of the time as tells ticks apart. */
function dateOf(days: number, step: number): string {
  const text = new Date(Math.round(days * MS_PER_DAY)).toJSON() ?? '';
  return step >= 1
    ? text.slice(0, 10)
    : text.slice(5, step * MS_PER_DAY < 60_000 ? 19 : 16).replace('T', ' ');
}

const axis = (unit: string, hasDates = () => false): uPlot.Axis => ({
  stroke: cssValue('--muted'),
  grid: { stroke: cssValue('--grid'), width: 1 },
  ticks: { show: false },
  font: '12px system-ui, sans-serif',
  values({ scales }, ticks, index, _space, step) {
    if (hasDates()) return ticks.map((tick) => dateOf(tick, step));
    const { min, max } = scales[index === 0 ? 'x' : 'y'];
    return ticks.map((tick) => `${rounded(tick, digitsFor(min ?? 0, max ?? 1))}${unit}`);
  },
});

/** `unit` and `hasDates` describe the horizontal axis. */
export function plotIn(
  place: HTMLElement,
  unit: string,
  options: Pick<uPlot.Options, 'scales' | 'series' | 'hooks'>,
  hasDates = () => false,
): uPlot {
  const size = () => ({ width: place.clientWidth, height: place.clientHeight });
  const plot = new uPlot(
    {
      ...size(),
      padding: [10, 24, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      axes: [
        {
          ...axis(unit, hasDates),
          size: 28,
          space: (_plot, _axis, least, most) => DIGIT_WIDTH * (hasDates() ? 12 : digitsFor(least, most) + 4),
        },
        {
          ...axis(''),
          size: (_, labels) =>
            Math.max(50, ...(labels ?? []).map(({ length }) => DIGIT_WIDTH * (length + 1))),
        },
      ],
      ...options,
    },
    [[], []],
    place,
  );
  new ResizeObserver(() => plot.setSize(size())).observe(place);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => plot.redraw());
  return plot;
}

/** In pixels from the corner of the plotting area. */
export type Position = readonly [left: number, top: number];

/** While a chart cannot be drawn on, a click does nothing and a touch scrolls the page. */
export function allowDrawing({ over }: uPlot, isAllowed: boolean): void {
  over.classList.toggle('drawable', isAllowed);
}

/** While drawing is allowed, tells each position of a pressed pointer, and whether a stroke begins there. */
export function onDrawing({ over }: uPlot, draw: (position: Position, isStart: boolean) => void): void {
  const clamped = (position: number, most: number) => Math.min(most, Math.max(0, position));
  const positionOf = ({ offsetX, offsetY }: PointerEvent): Position => [
    clamped(offsetX, over.clientWidth),
    clamped(offsetY, over.clientHeight),
  ];
  const isAllowed = () => over.classList.contains('drawable');
  over.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !isAllowed()) return;
    over.setPointerCapture(event.pointerId);
    draw(positionOf(event), true);
  });
  over.addEventListener('pointermove', (event) => {
    // A touch is captured without being asked for.
    if (isAllowed() && over.hasPointerCapture(event.pointerId)) draw(positionOf(event), false);
  });
}
