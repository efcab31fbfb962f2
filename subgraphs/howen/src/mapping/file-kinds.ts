import type { MediaFormat } from '@sightline/schema';

export const FILE_LOCATION_NAMES = [
  'DEVICE',
  'DOWNLOAD_SERVER',
  'ALARM_SERVER',
  'RECORDING_SERVER',
] as const;

export const FILE_TYPE_NAMES = ['VIDEO', 'ALARM_VIDEO', 'PICTURE', 'ALARM_PICTURE'] as const;

/** What one call of the file search covers. */
export interface FileSearch {
  location: (typeof FILE_LOCATION_NAMES)[number];
  type: (typeof FILE_TYPE_NAMES)[number];
}

export const FILE_LOCATIONS: Record<FileSearch['location'], number> = {
  DEVICE: 1,
  DOWNLOAD_SERVER: 2,
  ALARM_SERVER: 4,
  RECORDING_SERVER: 5,
};

export const FILE_TYPES: Record<FileSearch['type'], number> = {
  VIDEO: 1,
  ALARM_VIDEO: 2,
  PICTURE: 3,
  ALARM_PICTURE: 4,
};

/** A recorder also stores raw H.264, AVI and a format of its own, which can only be downloaded. */
export function formatOfFile(path: string): { format: MediaFormat; extension?: string } {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase();
  if (extension === 'jpg' || extension === 'jpeg') return { format: 'JPEG' };
  return extension === 'mp4' ? { format: 'MP4' } : { format: 'OTHER', extension };
}
