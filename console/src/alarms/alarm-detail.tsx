import { useQuery } from '@apollo/client/react';
import { BellOff, MapPinOff, ScanSearch, VideoOff, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { fire } from '../api/fire.ts';
import type { Reading } from '../api/use-reading.ts';
import { linkTo, setParams } from '../app/route.ts';
import { useDevice } from '../fleet/directory.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatPlace, formatSpeed, inWords } from '../format/labels.ts';
import { formatDateTime, formatDuration } from '../format/time.ts';
import { EvidenceDocument } from '../generated/operations.ts';
import { MapView } from '../map/map-view.tsx';
import { PlaceLayer } from '../map/route-layer.tsx';
import { Gallery } from '../media/gallery.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from '../media/screen.tsx';
import { IconButton } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Card, Facts } from '../ui/layout.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { KindIcon, SeverityBadge } from './kinds.tsx';
import { ReviewActions, ReviewBadge, ReviewSummary } from './review-actions.tsx';
import { titleOf } from './title.ts';
import { usePlaceOf, type AlarmFacts } from './use-alarm.ts';

/** The feed leaves evidence out, because it costs a vendor call. */
function Evidence({ alarmId }: { alarmId: string }): ReactNode {
  const { data, loading, error, refetch } = useQuery(EvidenceDocument, {
    variables: { id: alarmId },
    fetchPolicy: 'no-cache',
  });
  const media = data?.node && 'media' in data.node ? data.node.media : null;
  if (loading) return <LoadingScreen>Asking for the evidence…</LoadingScreen>;
  if (error) {
    return <FailureScreen title="The evidence could not be read" error={error} onRetry={refetch} />;
  }
  if (media?.length) return <Gallery links={media} onRetry={refetch} />;
  return (
    <EmptyScreen
      icon={VideoOff}
      title="No video or picture"
      detail="The device may still upload one."
    >
      <button className="button" onClick={() => fire(refetch())}>
        Check again
      </button>
    </EmptyScreen>
  );
}

function Details({ alarm }: { alarm: AlarmFacts }): ReactNode {
  const { position, occurredAt, endedAt, deviceId } = alarm;
  const device = useDevice(deviceId);
  const footage = linkTo('device', { id: deviceId, tab: 'recordings', at: occurredAt });
  const facts = {
    Device: device && <a href={linkTo('device', { id: deviceId })}>{device.name}</a>,
    Vendor: device && vendorName(device.vendor),
    Type: inWords(alarm.type),
    Lasted: endedAt && formatDuration(Date.parse(endedAt) - Date.parse(occurredAt)),
    Speed: position?.speedKph != null && formatSpeed(position.speedKph),
    Position: position && formatPlace(position),
    Footage: device && <a href={footage}>Open the timeline here</a>,
  };
  return (
    <Card title="Details">
      <Facts facts={facts} />
      {alarm.details != null && (
        <details>
          <summary>The vendor's parameters</summary>
          <pre>{JSON.stringify(alarm.details, null, 2)}</pre>
        </details>
      )}
    </Card>
  );
}

function Parts({ alarm }: { alarm: AlarmFacts }): ReactNode {
  const { hasArchive } = useAccess();
  const place = usePlaceOf(alarm);
  return (
    <>
      <div className="toolbar">
        <ReviewActions alarms={[alarm]} />
        {hasArchive && (
          <a className="button push" href={linkTo('investigate', { alarm: alarm.id })}>
            <ScanSearch />
            Who else saw it?
          </a>
        )}
      </div>
      <ReviewSummary review={alarm.review} />
      <div className="alarm-parts">
        <Evidence alarmId={alarm.id} />
        <Details alarm={alarm} />
        {place ? (
          <MapView label="Where the alarm happened">
            <PlaceLayer place={place} name={titleOf(alarm)} />
          </MapView>
        ) : (
          <Empty icon={MapPinOff} title="The device reported no position" />
        )}
      </div>
    </>
  );
}

export function AlarmDetail({ reading }: { reading: Reading<AlarmFacts | null> }): ReactNode {
  const { value: alarm, error, retry } = reading;
  // Older links also name the alarm's device and time.
  const close = (): void => setParams({ alarm: undefined, device: undefined, at: undefined });
  return (
    <section className="alarm-detail" aria-label="Alarm">
      <header className="view-header">
        {alarm && <KindIcon type={alarm.type} />}
        <div className="heading">
          <h2>{alarm ? titleOf(alarm) : 'Alarm'}</h2>
          {alarm && (
            <div className="subtitle">
              {formatDateTime(alarm.occurredAt)}
              <SeverityBadge severity={alarm.severity} />
              <ReviewBadge review={alarm.review} />
            </div>
          )}
        </div>
        {alarm && <GraphiqlLink operation={EvidenceDocument} variables={{ id: alarm.id }} />}
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      {alarm && <Parts alarm={alarm} />}
      {alarm === null && <Empty icon={BellOff} title="This alarm is no longer kept" />}
      {alarm === undefined && !error && <Loading>Reading the alarm…</Loading>}
      {error !== undefined && (
        <Failure title="The alarm could not be read" error={error} onRetry={retry} />
      )}
    </section>
  );
}
