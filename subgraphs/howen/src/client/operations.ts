export interface Operation {
  /** A fixed phrase for messages and metrics. */
  name: string;
  path: string;
  readOnly: boolean;
}

function reads(name: string, action: string): Operation {
  return { name, path: `/vss/${action}.action`, readOnly: true };
}

function acts(name: string, action: string): Operation {
  return { ...reads(name, action), readOnly: false };
}

export const OPERATIONS = {
  logIn: acts('login', 'user/apiLogin'),
  logOut: acts('logout', 'user/apiLogout'),
  addDevice: acts('adding a device', 'vehicle/apiAddDevice'),
  changeDevice: acts('changing a device', 'vehicle/apiModifyDevice'),
  removeDevice: acts('removing a device', 'vehicle/apiRemoveDevice'),
  devices: reads('device list', 'vehicle/findAll'),
  onlineStatus: reads('online status', 'onoffline/queryDeviceStatus'),
  onlineStatuses: reads('online statuses', 'onoffline/queryMoreDeviceStatus'),
  latestReports: reads('latest reports', 'vehicle/getDeviceStatus'),
  plainTrack: reads('plain track', 'track/getTrackList'),
  detailedTrack: reads('detailed track', 'track/getApiTrackList'),
  alarms: reads('alarm history', 'alarm/apiFindAllByTime'),
  connections: reads('online history', 'onoffline/apiFindAll'),
  files: reads('file search', 'record/videoFileSearch'),
  evidence: reads('alarm evidence', 'record/evidenceToRetrieve'),
  control: acts('a command', 'vehicle/apiVehicleControl'),
  commonControl: acts('a PTZ or text command', 'vehicle/apiVehicleCommonControl'),
  // The manual has /vss/ twice in this path, and servers have it once.
  startDownload: acts('starting a download', 'webdownrecord/insert'),
  downloadProgress: reads('download progress', 'webdownrecord/findTaskProgress'),
  manageDownload: acts('managing a download', 'webdownrecord/taskManagement'),
  downloads: reads('download list', 'webdownrecord/findPage'),
} satisfies Record<string, Operation>;
