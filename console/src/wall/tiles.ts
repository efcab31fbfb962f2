import { numberIn, setParams } from '../app/route.ts';

export const MOST_TILES = 9;

export interface TileChoice {
  deviceId: string;
  /** Undefined for the device's first. */
  channel?: number;
}

export function keyOf({ deviceId, channel }: TileChoice): string {
  return `${channel ?? 1} ${deviceId}`;
}

function fitting(tiles: TileChoice[]): TileChoice[] {
  return [...new Map(tiles.map((tile) => [keyOf(tile), tile])).values()].slice(0, MOST_TILES);
}

/** A link has a `device` for each tile, and may have as many of `channel`, with 0 for the first. */
export function tilesIn(params: URLSearchParams): TileChoice[] {
  const channels = params.getAll('channel').map((text) => numberIn(text, 1, 1000));
  return fitting(
    params.getAll('device').map((deviceId, index) => ({ deviceId, channel: channels[index] })),
  );
}

export function paramsOf(tiles: TileChoice[]): { device: string[]; channel: string[] } {
  const kept = fitting(tiles);
  const hasChannels = kept.some(({ channel }) => channel !== undefined);
  return {
    device: kept.map(({ deviceId }) => deviceId),
    channel: hasChannels ? kept.map(({ channel }) => String(channel ?? 0)) : [],
  };
}

export function showTiles(tiles: TileChoice[]): void {
  setParams(paramsOf(tiles));
}

export function allChannelsOf(device: {
  id: string;
  channels: { number: number }[];
}): TileChoice[] {
  return device.channels.map(({ number }) => ({ deviceId: device.id, channel: number }));
}
