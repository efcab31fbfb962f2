import './chart.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { CrashBoundary } from '../app/crash-boundary.tsx';
import { touchesDay, type Gap } from '../archive/gaps.ts';
import type { BarsProps } from './bars.ts';

// Chart.js is fetched by the first view that has a chart.
const BarCanvas = lazy(async () => ({ default: (await import('./bar-canvas.tsx')).BarCanvas }));

interface DayChartProps extends Omit<BarsProps, 'hasGap'> {
  gaps: readonly Gap[];
}

/** One bar for each day, with its series stacked. A day that may lack something is hatched. */
export function DayChart({ gaps, ...bars }: DayChartProps): ReactNode {
  const hasGap = bars.days.map((day) => gaps.some((gap) => touchesDay(gap, day)));
  return (
    <figure className="chart">
      <figcaption>
        <strong>{bars.title}</strong>
        {bars.series.length > 1 &&
          bars.series.map(({ name, colour }) => (
            <span key={name} className={`chart-key series-${colour}`}>
              {name}
            </span>
          ))}
        {hasGap.includes(true) && <span className="chart-key hatched">May be incomplete</span>}
      </figcaption>
      <div className="chart-area">
        <CrashBoundary>
          <Suspense>
            <BarCanvas {...bars} hasGap={hasGap} />
          </Suspense>
        </CrashBoundary>
      </div>
    </figure>
  );
}
