import { skipToken, useQuery } from '@apollo/client/react';
import { ImageOff, Play, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo, numberIn, setParams, useRoute } from '../app/route.ts';
import { capabilityOf } from '../device/capabilities.ts';
import { DeviceStatus } from '../fleet/device-badges.tsx';
import type { DeviceSummary } from '../fleet/directory.ts';
import { GroupFilter, useDeviceFilters } from '../fleet/filters.tsx';
import { useDeviceSearch } from '../fleet/search.ts';
import { formatCount } from '../format/labels.ts';
import { MINUTE_MS } from '../format/time.ts';
import { StillsDocument, type StillsQuery } from '../generated/operations.ts';
import { EmptyScreen, LoadingScreen } from '../media/screen.tsx';
import { Pager } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, ErrorNotice, Loading } from '../ui/states.tsx';
import { StillPicture } from './still-picture.tsx';
import { MOST_TILES, showTiles, type TileChoice } from './tiles.ts';

const PAGE_SIZE = 24;
/** Well within the hour that a link lasts by default. */
const RENEW_LINKS_EVERY_MS = 20 * MINUTE_MS;

type Source = StillsQuery['devices']['nodes'][number];

function Picture({ source, isLoading }: { source?: Source; isLoading: boolean }): ReactNode {
  const link = source?.liveStreams?.find(({ format }) => format === 'JPEG');
  if (link) return <StillPicture url={link.url} />;
  if (!source && isLoading) return <LoadingScreen>Taking a picture…</LoadingScreen>;
  const live = source && capabilityOf(source, 'LIVE_STREAMS');
  return <EmptyScreen icon={ImageOff} title="No picture" detail={live?.reason ?? live?.note} />;
}

interface StillTileProps {
  device: DeviceSummary;
  tiles: TileChoice[];
  children: ReactNode;
}

function StillTile({ device: { id, name, status }, tiles, children }: StillTileProps): ReactNode {
  const others = tiles.filter(({ deviceId }) => deviceId !== id);
  const isChosen = others.length < tiles.length;
  return (
    <li className="tile">
      <header>
        <a href={linkTo('device', { id })}>{name}</a>
        <span>{status.state !== 'ONLINE' && <DeviceStatus state={status.state} />}</span>
        <label className="check muted">
          Live
          <input
            type="checkbox"
            aria-label={`Live: ${name}`}
            checked={isChosen}
            disabled={!isChosen && tiles.length >= MOST_TILES}
            onChange={() => showTiles(isChosen ? others : [...tiles, { deviceId: id }])}
          />
        </label>
      </header>
      {children}
    </li>
  );
}

interface StillsProps {
  /** Those that are chosen for the live wall. */
  tiles: TileChoice[];
  modePicker: ReactNode;
  onWatch: () => void;
}

export function Stills({ tiles, modePicker, onWatch }: StillsProps): ReactNode {
  const { params } = useRoute();
  const devices = useDeviceSearch({ group: useDeviceFilters().group });
  const pageCount = Math.ceil((devices?.length ?? 0) / PAGE_SIZE);
  const page = Math.floor(numberIn(params.get('page'), 1, pageCount) ?? 1);
  const shown = devices?.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) ?? [];
  const ids = shown.map(({ id }) => id);
  // With `all`, one vendor that fails leaves the others' pictures.
  const { data, previousData, loading, error } = useQuery(
    StillsDocument,
    ids.length > 0
      ? {
          variables: { ids },
          fetchPolicy: 'no-cache',
          errorPolicy: 'all',
          pollInterval: RENEW_LINKS_EVERY_MS,
        }
      : skipToken,
  );
  const sources = (data ?? previousData)?.devices.nodes;

  return (
    <div className="page wall">
      <ViewHeader
        title="Wall"
        subtitle={devices && `${formatCount(devices.length, 'device')} · renewed each minute`}
      >
        {tiles.length > 0 && (
          <button className="button primary" onClick={onWatch}>
            <Play />
            Watch {tiles.length} live
          </button>
        )}
        <GroupFilter />
        {modePicker}
        <GraphiqlLink operation={StillsDocument} variables={{ ids }} />
      </ViewHeader>
      <ErrorNotice error={error} />
      {!devices && <Loading>Reading devices…</Loading>}
      {devices?.length === 0 && <Empty icon={SearchX} title="No device matches" />}
      <ul className="stills" aria-label="Stills">
        {shown.map((device) => (
          <StillTile key={device.id} device={device} tiles={tiles}>
            <Picture source={sources?.find(({ id }) => id === device.id)} isLoading={loading} />
          </StillTile>
        ))}
      </ul>
      <Pager page={page} pageCount={pageCount} onChange={(chosen) => setParams({ page: chosen })} />
    </div>
  );
}
