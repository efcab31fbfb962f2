import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  Tooltip,
  type ChartOptions,
  type Plugin,
} from 'chart.js';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { theme } from '../app/theme.ts';
import { startOfDay } from '../format/days.ts';
import { formatNumber } from '../format/labels.ts';
import { formatDay } from '../format/time.ts';
import type { BarsProps } from './bars.ts';

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

const HATCH_PX = 7;
/** A screen reader is told each day's total, up to this many days. */
const MOST_SPOKEN_DAYS = 31;

function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

function withUnit(value: number, unit?: string): string {
  return unit ? `${formatNumber(value, 1)} ${unit}` : formatNumber(value);
}

function hatch({ ctx, chartArea }: Chart<'bar'>, hasGap: boolean[]): void {
  const { left, top, bottom, width, height } = chartArea;
  const dayPx = width / hasGap.length;
  ctx.save();
  ctx.beginPath();
  hasGap.forEach((isHatched, index) => {
    if (isHatched) ctx.rect(left + index * dayPx, top, dayPx, height);
  });
  ctx.clip();
  ctx.beginPath();
  for (let x = left - height; x < left + width; x += HATCH_PX) {
    ctx.moveTo(x, bottom);
    ctx.lineTo(x + height, top);
  }
  ctx.strokeStyle = token('line');
  ctx.stroke();
  ctx.restore();
}

function optionsOf({ days, unit, onPickDay }: BarsProps): ChartOptions<'bar'> {
  const color = token('muted');
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', intersect: false },
    onClick(_, [bar]) {
      const day = bar && days[bar.index];
      if (day) onPickDay?.(day);
    },
    datasets: { bar: { maxBarThickness: 56, borderRadius: 2 } },
    scales: {
      x: {
        stacked: true,
        grid: { display: false },
        border: { color: token('line-strong') },
        ticks: { color, maxRotation: 0, autoSkipPadding: 16 },
      },
      y: {
        stacked: true,
        border: { display: false },
        grid: { color: token('line'), drawTicks: false },
        ticks: { color, padding: 8, maxTicksLimit: 5, precision: unit ? undefined : 0 },
      },
    },
    plugins: {
      tooltip: {
        boxPadding: 4,
        filter: ({ parsed }) => Boolean(parsed.y),
        callbacks: {
          label: ({ dataset, parsed }) => `${dataset.label}: ${withUnit(parsed.y ?? 0, unit)}`,
        },
      },
    },
  };
}

function describe({ title, days, series, unit }: BarsProps): string {
  const totals = days.map((day, index) => {
    const total = series.reduce((sum, { values }) => sum + (values[index] ?? 0), 0);
    return `${formatDay(startOfDay(day))}: ${withUnit(total, unit)}`;
  });
  return [title, ...totals.slice(-MOST_SPOKEN_DAYS)].join('. ');
}

export function BarCanvas(props: BarsProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart<'bar'>>(undefined);
  const themeName = useValue(theme);
  const hatchGaps = useEffectEvent((drawn: Chart<'bar'>) => hatch(drawn, props.hasGap));

  useEffect(() => {
    if (!canvas.current) return undefined;
    const gaps: Plugin<'bar'> = { id: 'gaps', beforeDatasetsDraw: (drawn) => hatchGaps(drawn) };
    const created = new Chart(canvas.current, {
      type: 'bar',
      data: { datasets: [] },
      options: { maintainAspectRatio: false, animation: false },
      plugins: [gaps],
    });
    chart.current = created;
    return () => created.destroy();
  }, []);

  const draw = useEffectEvent(() => {
    if (!chart.current) return;
    chart.current.options = optionsOf(props);
    chart.current.data = {
      labels: props.days.map((day) => formatDay(startOfDay(day))),
      datasets: props.series.map(({ name, colour, values }) => ({
        label: name,
        data: values,
        backgroundColor: token(`series-${colour}`),
      })),
    };
    chart.current.update();
  });
  // The props are new objects at each render, so their content decides whether to draw.
  const content = JSON.stringify(props);
  useEffect(() => draw(), [content, themeName]);

  // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A canvas cannot be an `img` element.
  return <canvas ref={canvas} role="img" aria-label={describe(props)} />;
}
