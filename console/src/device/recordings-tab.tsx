import { useQuery } from '@apollo/client/react';
import { LoaderCircle } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { keyIn, setParams, useRoute } from '../app/route.ts';
import { formatCount } from '../format/labels.ts';
import { HOUR_MS, parseTime, toIso } from '../format/time.ts';
import { TimelineDocument, type TimelineQuery } from '../generated/operations.ts';
import { isWithin, spanOf } from '../media/footage.ts';
import { Timeline } from '../media/timeline.tsx';
import { ClipForm } from '../tasks/clip-form.tsx';
import { Segmented } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ErrorNotice, Notice } from '../ui/states.tsx';
import { supports, type Device } from './capabilities.ts';
import { ChannelPicker, useChannel } from './channels.tsx';
import { FootageScreen, type Recording } from './footage-screen.tsx';
import { PeriodPicker, usePeriod } from './period.tsx';

const LENGTHS_BY_HOURS = { '1': '1 h', '3': '3 h', '12': '12 h', '24': '24 h' };
const DEFAULT_HOURS = '3';

function recordingsOf(data?: TimelineQuery): Recording[] | undefined {
  return data?.device?.recordings?.nodes.map((recording) => ({
    ...spanOf(recording),
    media: recording.media ?? [],
  }));
}

function Legend({ data, isLoading }: { data?: TimelineQuery; isLoading: boolean }): ReactNode {
  const { recordings, events } = data?.device ?? {};
  const isCut = recordings?.pageInfo.hasNextPage || events?.pageInfo.hasNextPage;
  return (
    <output className="legend">
      {isLoading && <LoaderCircle className="spin" aria-label="Reading the timeline" />}
      {recordings && (
        <span className="key footage">{formatCount(recordings.nodes.length, 'recording')}</span>
      )}
      {events && <span className="key event">{formatCount(events.nodes.length, 'event')}</span>}
      {isCut && <span>There are more: choose a shorter period.</span>}
    </output>
  );
}

/** The time on screen. It stays at the playback's start until the player reports progress. */
function useClock(
  playbackKey: string,
  fromMs?: number,
): [number | undefined, (atMs: number) => void] {
  const [report, setReport] = useState<{ playbackKey: string; atMs: number }>();
  const clockMs = report?.playbackKey === playbackKey ? report.atMs : fromMs;
  return [clockMs, (atMs) => setReport({ playbackKey, atMs })];
}

export function RecordingsTab({ device }: { device: Device }): ReactNode {
  const { params } = useRoute();
  const { mayCommand } = useAccess();
  const atMs = parseTime(params.get('at'));
  const hours = keyIn(LENGTHS_BY_HOURS, params.get('hours')) ?? DEFAULT_HOURS;
  const period = usePeriod(Number(hours) * HOUR_MS, atMs);
  const channel = useChannel(device);
  const playbackKey = `${channel} ${atMs}`;
  const [clockMs, setClockMs] = useClock(playbackKey, atMs);

  const variables = {
    deviceId: device.id,
    channel,
    from: toIso(period.startMs),
    to: toIso(period.endMs),
    withMedia: !supports(device, 'PLAYBACK'),
  };
  // With `all`, the recordings are shown even if the events fail, and the other way round.
  const { data, loading, error } = useQuery(TimelineDocument, {
    variables,
    fetchPolicy: 'no-cache',
    errorPolicy: 'all',
  });
  const recordings = useMemo(() => recordingsOf(data), [data]);
  const problem = data?.device?.recordings?.problem;
  const isPlayingInPeriod = atMs !== undefined && isWithin(period, atMs);

  return (
    <>
      <FootageScreen
        key={playbackKey}
        device={device}
        channel={channel}
        recordings={isPlayingInPeriod ? recordings : undefined}
        atMs={atMs}
        onClock={setClockMs}
      />
      <div className="toolbar spread">
        <ChannelPicker device={device} />
        <PeriodPicker period={period} precision="minute" />
        <Segmented
          label="Length"
          value={hours}
          options={LENGTHS_BY_HOURS}
          onChange={(value) => setParams({ hours: value })}
        />
      </div>
      <Timeline
        period={period}
        footage={recordings ?? []}
        marks={data?.device?.events?.nodes ?? []}
        clockMs={clockMs}
        onSeek={(seekMs) => setParams({ at: toIso(seekMs) })}
      />
      <ErrorNotice error={error} />
      {problem && <Notice tone="warn">{problem}</Notice>}
      <div className="toolbar">
        <Legend data={data} isLoading={loading} />
        <GraphiqlLink operation={TimelineDocument} variables={variables} />
        {supports(device, 'CLIPS') && mayCommand && (
          <ClipForm deviceId={device.id} channel={channel} fromMs={clockMs} />
        )}
      </div>
    </>
  );
}
