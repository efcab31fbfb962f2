import { useQuery } from '@apollo/client/react';
import { LoaderCircle } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { setParams, useRoute } from '../app/route.ts';
import { formatCount, keyIn } from '../format/labels.ts';
import { HOUR_MS, parseTime, toIso } from '../format/time.ts';
import { TimelineDocument, type TimelineQuery } from '../generated/operations.ts';
import { ClipForm } from '../tasks/clip-form.tsx';
import { Segmented } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Notice } from '../ui/states.tsx';
import { capabilityOf, type Device } from './capabilities.tsx';
import { ChannelPicker, useChannel } from './channels.tsx';
import { FootageScreen, type Recording } from './footage-screen.tsx';
import { PeriodPicker, usePeriod } from './period.tsx';
import { Timeline } from './timeline.tsx';

const HOURS = { '1': '1 h', '3': '3 h', '12': '12 h' };

function recordingsOf(data?: TimelineQuery): Recording[] {
  return (data?.device?.recordings?.nodes ?? []).map(({ startedAt, endedAt, media }) => ({
    startMs: Date.parse(startedAt),
    endMs: Date.parse(endedAt ?? startedAt),
    media: media ?? [],
  }));
}

function Legend({ data }: { data?: TimelineQuery }): ReactNode {
  const { recordings, events } = data?.device ?? {};
  const isCut = recordings?.pageInfo.hasNextPage || events?.pageInfo.hasNextPage;
  return (
    <>
      {recordings && (
        <span className="key footage">{formatCount(recordings.nodes.length, 'recording')}</span>
      )}
      {events && <span className="key event">{formatCount(events.nodes.length, 'event')}</span>}
      {isCut && <span>There are more: choose a shorter period.</span>}
    </>
  );
}

export function RecordingsTab({ device }: { device: Device }): ReactNode {
  const { params } = useRoute();
  const atMs = parseTime(params.get('at'));
  const hours = keyIn(HOURS, params.get('hours')) ?? '3';
  const period = usePeriod(Number(hours) * HOUR_MS, atMs);
  const channel = useChannel(device);

  const variables = {
    deviceId: device.id,
    channel,
    from: toIso(period.startMs),
    to: toIso(period.endMs),
    withMedia: !capabilityOf(device, 'PLAYBACK').supported,
  };
  // With `all`, the recordings are shown even if the events fail, and the other way round.
  const { data, loading, error } = useQuery(TimelineDocument, {
    variables,
    fetchPolicy: 'no-cache',
    errorPolicy: 'all',
  });
  const recordings = useMemo(() => recordingsOf(data), [data]);

  const playing = `${channel} ${atMs}`;
  const [clock, setClock] = useState<{ playing: string; atMs: number }>();
  const clockMs = clock?.playing === playing ? clock.atMs : atMs;

  return (
    <>
      <FootageScreen
        key={playing}
        device={device}
        channel={channel}
        recordings={recordings}
        atMs={atMs}
        onClock={(nowMs) => setClock({ playing, atMs: nowMs })}
      />
      <div className="toolbar spread">
        <ChannelPicker device={device} />
        <PeriodPicker period={period} />
        <Segmented
          label="Length"
          value={hours}
          options={HOURS}
          onChange={(value) => setParams({ hours: value })}
        />
      </div>
      <Timeline
        period={period}
        footage={recordings}
        marks={data?.device?.events?.nodes ?? []}
        clockMs={clockMs}
        onSeek={(seekMs) => setParams({ at: toIso(seekMs) })}
      />
      {error && <Notice tone="bad">{messageOf(error)}</Notice>}
      <div className="toolbar">
        <output className="legend">
          {loading && <LoaderCircle className="spin" aria-label="Reading the timeline" />}
          <Legend data={data} />
        </output>
        <GraphiqlLink operation={TimelineDocument} variables={variables} />
        {capabilityOf(device, 'CLIPS').supported && (
          <ClipForm deviceId={device.id} channel={channel} fromMs={clockMs} />
        )}
      </div>
    </>
  );
}
