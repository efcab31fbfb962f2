import { Faults } from '../../kit/faults.ts';
import { RequestLog } from '../../kit/request-log.ts';
import { Alarms } from './alarms.ts';
import { Connections } from './connections.ts';
import { Downloads } from './downloads.ts';
import { FileLinks } from './file-links.ts';
import { Fleet } from './fleet.ts';
import { Sessions } from './sessions.ts';
import type { Setting } from './setting.ts';
import { Tracks } from './tracks.ts';

export interface Command {
  deviceId: string;
  atMs: number;
  /** 1 to 9 of `apiVehicleControl`; 3 (PTZ) or 10 (text) of `apiVehicleCommonControl`. */
  action: number;
  /** Of a snapshot. */
  channels?: number[];
  /** Of PTZ or text, with its numbers as numbers. */
  payload?: Record<string, string | number>;
}

/** The state that the API, the WebSocket and the media servers share. */
export interface World extends Setting {
  faults: Faults;
  requests: RequestLog;
  sessions: Sessions;
  fleet: Fleet;
  tracks: Tracks;
  alarms: Alarms;
  connections: Connections;
  downloads: Downloads;
  fileLinks: FileLinks;
  commands: Command[];
}

export function createWorld(setting: Setting, devices: number): World {
  const fleet = new Fleet(setting, devices);
  return {
    ...setting,
    faults: new Faults(),
    requests: new RequestLog(),
    sessions: new Sessions(setting),
    fleet,
    tracks: new Tracks(setting, fleet),
    alarms: new Alarms(setting, fleet),
    connections: new Connections(setting),
    downloads: new Downloads(setting),
    fileLinks: new FileLinks(setting.seed),
    commands: [],
  };
}
