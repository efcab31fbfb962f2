import type { DeviceRecord } from '@sightline/base';
import { factsOf } from '../mapping/devices.ts';

export const REPORT_EVENT_PATH = 'events/';

function asSegment(value: string | number): string {
  // No escape keeps a URL from reading ".." as a step up, so dots are escaped twice.
  return encodeURIComponent(String(value).toWellFormed()).replace(/^\.\.?$/, '%252E');
}

/** Builds a path whose values cannot add a segment or a query to it. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(asSegment));
}

export function listPath(isShared: boolean): string {
  return isShared ? 'shared-cameras/' : 'cameras/';
}

export function cameraPath(device: DeviceRecord): string {
  return listPath(factsOf(device).isShared) + path`${device.sourceId}/`;
}

/** A shared camera's recording has only the older paths, which go by the camera. */
export function recordingPath(device: DeviceRecord, recordingId: string): string {
  return factsOf(device).isShared
    ? `${cameraPath(device)}recording/`
    : path`recording/${recordingId}/`;
}
