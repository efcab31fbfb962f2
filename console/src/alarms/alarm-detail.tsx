import { useQuery } from '@apollo/client/react';
import { BellOff, MapPinOff, VideoOff, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import { linkTo, setParams } from '../app/route.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatPlace, formatSpeed, inWords } from '../format/labels.ts';
import { formatDateTime, formatDuration, toIso } from '../format/time.ts';
import { EvidenceDocument, type EvidenceQuery } from '../generated/operations.ts';
import { MapView } from '../map/map-view.tsx';
import { PlaceLayer } from '../map/route-layer.tsx';
import { Gallery } from '../media/gallery.tsx';
import { EmptyScreen, FailureScreen } from '../media/screen.tsx';
import { IconButton } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Card, Facts } from '../ui/layout.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { KindIcon, SeverityBadge } from './kinds.tsx';

type Edge = EvidenceQuery['events']['edges'][number];

interface AlarmDetailProps {
  alarmId: string;
  deviceId: string;
  atMs: number;
}

interface Reading {
  error: unknown;
  onRetry: () => unknown;
}

function Evidence({ node: { media }, error, onRetry }: Pick<Edge, 'node'> & Reading): ReactNode {
  if (media?.length) return <Gallery links={media} onRetry={onRetry} />;
  if (error) {
    return <FailureScreen title="The evidence could not be read" error={error} onRetry={onRetry} />;
  }
  return (
    <EmptyScreen
      icon={VideoOff}
      title="No video or picture"
      detail="The device may still upload one."
    >
      <button className="button" onClick={() => fire(onRetry())}>
        Check again
      </button>
    </EmptyScreen>
  );
}

function Details({ edge: { node, device } }: { edge: Edge }): ReactNode {
  const { position, occurredAt, endedAt, deviceId } = node;
  const footage = linkTo('device', { id: deviceId, tab: 'recordings', at: occurredAt });
  const facts = {
    Device: device && <a href={linkTo('device', { id: deviceId })}>{device.name}</a>,
    Vendor: device && vendorName(device.vendor),
    Type: inWords(node.type),
    Lasted: endedAt && formatDuration(Date.parse(endedAt) - Date.parse(occurredAt)),
    Speed: position?.speedKph != null && formatSpeed(position.speedKph),
    Position: position && formatPlace(position),
    Footage: device && <a href={footage}>Open the timeline here</a>,
  };
  return (
    <Card title="Details">
      <Facts facts={facts} />
      {node.details != null && (
        <details>
          <summary>The vendor's parameters</summary>
          <pre>{JSON.stringify(node.details, null, 2)}</pre>
        </details>
      )}
    </Card>
  );
}

function Place({ node: { position, title } }: Pick<Edge, 'node'>): ReactNode {
  return (
    <Card title="Place">
      {position ? (
        <MapView label="Where the alarm happened">
          <PlaceLayer place={position} name={title} />
        </MapView>
      ) : (
        <Empty icon={MapPinOff} title="The device reported no position" />
      )}
    </Card>
  );
}

function Parts({ edge, error, onRetry }: { edge?: Edge } & Reading): ReactNode {
  if (!edge && error) {
    return <Failure title="The alarm could not be read" error={error} onRetry={onRetry} />;
  }
  if (!edge) return <Empty icon={BellOff} title="This alarm is no longer in the journal" />;
  return (
    <div className="alarm-parts">
      <Evidence node={edge.node} error={error} onRetry={onRetry} />
      <Details edge={edge} />
      <Place node={edge.node} />
    </div>
  );
}

export function AlarmDetail({ alarmId, deviceId, atMs }: AlarmDetailProps): ReactNode {
  // The feed leaves evidence out, because it costs a vendor call. The event is looked up by device
  // and time.
  const variables = { deviceId, from: toIso(atMs), to: toIso(atMs + 1) };
  const { data, loading, error, refetch } = useQuery(EvidenceDocument, {
    variables,
    fetchPolicy: 'no-cache',
    errorPolicy: 'all',
  });
  const edge = data?.events.edges.find(({ node }) => node.id === alarmId);
  const close = (): void => setParams({ alarm: undefined, device: undefined, at: undefined });

  return (
    <section className="alarm-detail" aria-label="Alarm">
      <header className="view-header">
        {edge && <KindIcon type={edge.node.type} />}
        <div className="heading">
          <h2>{edge?.node.title ?? 'Alarm'}</h2>
          <div className="subtitle">
            {formatDateTime(atMs)}
            <SeverityBadge severity={edge?.node.severity ?? null} />
          </div>
        </div>
        <GraphiqlLink operation={EvidenceDocument} variables={variables} />
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      {loading ? (
        <Loading>Asking for the evidence…</Loading>
      ) : (
        <Parts edge={edge} error={error} onRetry={refetch} />
      )}
    </section>
  );
}
