import './investigate.css';
import { Crosshair, SearchX } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { setParams, useRoute } from '../app/route.ts';
import { GapsNotice, NeedsArchive } from '../archive/notices.tsx';
import { directory } from '../fleet/directory.ts';
import { useFixes } from '../fleet/fixes.ts';
import { fixedPlaceOf } from '../fleet/place.ts';
import { useDeviceSearch } from '../fleet/search.ts';
import { formatCount } from '../format/labels.ts';
import { MINUTE_MS, parseTime, SECOND_MS, toIso } from '../format/time.ts';
import { SightingsDocument } from '../generated/operations.ts';
import { FleetLayer } from '../map/fleet-layer.tsx';
import { MapHint, MapView } from '../map/map-view.tsx';
import { useNewClock } from '../media/shared-clock.ts';
import { Transport } from '../media/transport.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, ErrorNotice, Failure, Loading, Notice } from '../ui/states.tsx';
import { CameraList } from './camera-list.tsx';
import { playingOf, type Camera } from './cameras.ts';
import { FootageGrid, PassesTimeline } from './footage-grid.tsx';
import { AreaLayer, CameraLayer, PlaceChooser } from './layers.ts';
import { AlarmCard, QuestionForm } from './question-form.tsx';
import { askAbout, useQuestion, type Question } from './question.ts';
import { useCameras } from './use-cameras.ts';
import { MOST_PATHS, usePaths } from './use-paths.ts';

/** Footage begins this long before the instant, to show what led to it. */
const LEAD_MS = 5 * SECOND_MS;
/** In the link, for a choice of no camera at all. */
const NO_CAMERA = 'none';

/** Gives the map something to find one's way by, until a place is chosen. */
function FleetBackdrop({ atMs }: { atMs: number }): ReactNode {
  const devices = useDeviceSearch({});
  const fixes = useFixes();
  const choose = useCallback(
    (deviceId: string) => {
      const device = directory.value.devices?.get(deviceId);
      const place =
        (device && fixedPlaceOf(device)) ?? fixes.trails.get(deviceId)?.[0] ?? device?.location;
      if (place) askAbout(place, atMs);
    },
    [fixes, atMs],
  );
  return (
    <>
      {devices && <FleetLayer devices={devices} fixes={fixes} onSelect={choose} />}
      <MapHint>Click the place where it happened.</MapHint>
    </>
  );
}

function NoPlace({ question: { alarm } }: { question: Question }): ReactNode {
  if (alarm.value === undefined && !alarm.error) return <Loading>Reading the alarm…</Loading>;
  return (
    <Empty
      icon={Crosshair}
      title={alarm.value ? 'This alarm has no place' : 'Choose a place and a time'}
      detail="Click the map. You will get every camera that was there, whoever made it, and their footage side by side."
    />
  );
}

function Investigation(): ReactNode {
  const { params } = useRoute();
  const question = useQuestion();
  const { place, radiusMeters, atMs, marginMinutes } = question;
  const alarm = question.alarm.value;
  const period = {
    startMs: atMs - marginMinutes * MINUTE_MS,
    endMs: atMs + marginMinutes * MINUTE_MS,
  };
  const [from, to] = [toIso(period.startMs), toIso(period.endMs)];
  const { latitude, longitude } = place ?? {};
  // Until the alarm is read, its time is not known.
  const hasTime = alarm !== undefined || params.has('at');
  const variables = useMemo(() => {
    if (latitude === undefined || longitude === undefined || !hasTime) return undefined;
    return { area: { latitude, longitude, radiusMeters }, from, to };
  }, [latitude, longitude, radiusMeters, from, to, hasTime]);
  const area = variables?.area;

  const search = useCameras(question, variables);
  const { report, cameras } = search;
  const playing = playingOf(cameras, params.getAll('camera'));
  const paths = usePaths(cameras, playing, { from, to });

  const [seeks, setSeeks] = useState(0);
  const fromMs =
    parseTime(params.get('play')) ?? Math.floor((atMs - LEAD_MS) / SECOND_MS) * SECOND_MS;
  const clock = useNewClock(fromMs, `${seeks} ${playing.length > 0}`);
  function seek(toMs?: number): void {
    setParams({ play: toMs === undefined ? undefined : toIso(toMs) });
    setSeeks(seeks + 1);
  }

  function toggle(camera: Camera): void {
    const isAdded = !playing.includes(camera);
    const chosen = isAdded ? [...playing, camera] : playing.filter((other) => other !== camera);
    setParams({ camera: chosen.length > 0 ? chosen.map(({ id }) => id) : NO_CAMERA });
    if (isAdded && !camera.wasNear) seek(Date.parse(camera.closestAt) - LEAD_MS);
  }

  const vendorCount = new Set(cameras.map(({ device }) => device.vendor)).size;
  const subtitle = report
    ? `${formatCount(cameras.length, 'camera')} of ${formatCount(vendorCount, 'vendor')}`
    : 'Who saw it?';
  return (
    <div className="split investigate">
      <section className="pane">
        <ViewHeader title="Investigate" subtitle={subtitle}>
          {variables && <GraphiqlLink operation={SightingsDocument} variables={variables} />}
        </ViewHeader>
        {alarm && <AlarmCard alarm={alarm} question={question} />}
        <QuestionForm question={question} />
        <div className="scroller">
          <ErrorNotice error={question.alarm.error} />
          {alarm === null && params.has('alarm') && (
            <Notice tone="warn">This alarm is no longer kept.</Notice>
          )}
          {!place && <NoPlace question={question} />}
          {search.isLoading && <Loading>Searching the archive…</Loading>}
          {search.error !== undefined && (
            <Failure title="The search failed" error={search.error} onRetry={search.refetch} />
          )}
          {report && cameras.length === 0 && (
            <Empty
              icon={SearchX}
              title="No camera was there"
              detail="Try a wider circle or a longer time."
            />
          )}
          <CameraList cameras={cameras} playing={playing} onToggle={toggle} />
          {report && report.totalCount > report.nodes.length && (
            <Notice tone="info">
              {`These are from the nearest ${report.nodes.length} of ${formatCount(report.totalCount, 'sighting')}. Narrow the search to see all.`}
            </Notice>
          )}
          {cameras.filter(({ isFixed }) => !isFixed).length > MOST_PATHS && (
            <Notice tone="info">{`Only ${MOST_PATHS} paths are drawn. Play a vehicle to see its path.`}</Notice>
          )}
          {paths.error !== undefined && (
            <Notice tone="warn">{`Some paths are missing. ${messageOf(paths.error)}`}</Notice>
          )}
        </div>
        <GapsNotice gaps={report?.coverage.gaps}>Vehicles may be missing.</GapsNotice>
      </section>
      <div className="scene" data-count={playing.length}>
        {playing.length > 0 && <FootageGrid playing={playing} clock={clock} />}
        <MapView label="Map of the place">
          <PlaceChooser onChoose={(chosen) => askAbout(chosen, atMs)} />
          {area && <AreaLayer {...area} />}
          {!area && (alarm !== undefined || question.alarm.error !== undefined) && (
            <FleetBackdrop atMs={atMs} />
          )}
          {cameras.map((camera) => (
            <CameraLayer
              key={camera.id}
              camera={camera}
              isPlaying={playing.includes(camera)}
              path={paths.byId.get(camera.id)}
              alarmPlace={
                camera.id === alarm?.deviceId && question.isAlarmPlace ? place : undefined
              }
              clock={clock}
            />
          ))}
        </MapView>
        {cameras.length > 0 && (
          <div className="scene-controls">
            <Transport clock={clock} onSeek={seek} onRestart={() => seek()} />
            <PassesTimeline
              period={period}
              cameras={cameras}
              marks={alarm ? [alarm] : []}
              clock={clock}
              onSeek={seek}
            />
          </div>
        )}
      </div>
    </div>
  );
}

export function InvestigateView(): ReactNode {
  return (
    <NeedsArchive title="Investigate">
      <Investigation />
    </NeedsArchive>
  );
}
