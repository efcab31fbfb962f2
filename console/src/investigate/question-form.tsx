import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { KindIcon, SeverityBadge } from '../alarms/kinds.tsx';
import {
  ReviewActions,
  ReviewBadge,
  ReviewKeys,
  ReviewSummary,
} from '../alarms/review-actions.tsx';
import { titleOf } from '../alarms/title.ts';
import type { AlarmFacts } from '../alarms/use-alarm.ts';
import { linkTo } from '../app/route.ts';
import { useDevice } from '../fleet/directory.ts';
import { formatLength } from '../format/labels.ts';
import { formatDateTime, formatDuration, MINUTE_MS, toIso } from '../format/time.ts';
import { IconButton, Select } from '../ui/controls.tsx';
import { DateField } from '../ui/date-field.tsx';
import { changeQuestion, MARGINS_MINUTES, RADII_METERS, type Question } from './question.ts';

/** The usual values, and any other that the link has. */
function optionsOf(
  usual: number[],
  chosen: number,
  label: (value: number) => string,
): [string, string][] {
  return [...new Set([...usual, chosen])]
    .sort((a, b) => a - b)
    .map((value) => [String(value), label(value)]);
}

export function QuestionForm({ question }: { question: Question }): ReactNode {
  const { atMs, radiusMeters, marginMinutes } = question;
  return (
    <div className="filters">
      <DateField
        label="Time"
        precision="second"
        valueMs={atMs}
        onChange={(chosenMs) => changeQuestion({ at: toIso(chosenMs) })}
      />
      <Select
        label="Distance"
        value={String(radiusMeters)}
        options={optionsOf(
          RADII_METERS,
          radiusMeters,
          (meters) => `Within ${formatLength(meters)}`,
        )}
        onChange={(radius) => changeQuestion({ radius })}
      />
      <Select
        label="Before and after"
        value={String(marginMinutes)}
        options={optionsOf(
          MARGINS_MINUTES,
          marginMinutes,
          (each) => `± ${formatDuration(each * MINUTE_MS)}`,
        )}
        onChange={(minutes) => changeQuestion({ minutes })}
      />
    </div>
  );
}

export function AlarmCard({
  alarm,
  question,
}: {
  alarm: AlarmFacts;
  question: Question;
}): ReactNode {
  const device = useDevice(alarm.deviceId);
  const { place, atMs } = question;
  function leave(): void {
    changeQuestion({
      alarm: undefined,
      lat: place?.latitude,
      lng: place?.longitude,
      at: toIso(atMs),
    });
  }
  return (
    <section className="alarm-card" aria-label="Alarm">
      <header>
        <KindIcon type={alarm.type} />
        <div className="row-text">
          <h2>
            <a href={linkTo('alarms', { alarm: alarm.id })}>{titleOf(alarm)}</a>
            <SeverityBadge severity={alarm.severity} />
            <ReviewBadge review={alarm.review} />
          </h2>
          <small>
            {device?.name ?? alarm.deviceId} · {formatDateTime(alarm.occurredAt)}
          </small>
        </div>
        <IconButton icon={X} label="Go on without the alarm" onClick={leave} />
      </header>
      <ReviewActions alarms={[alarm]} />
      <ReviewSummary review={alarm.review} />
      <ReviewKeys findTargets={() => [alarm]} />
    </section>
  );
}
