import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';
import { list } from './replies.ts';

const text = orNull(wireText);
const number = orNull(wireNumber);

export const fileList = z.looseObject({ files: list });

/** The manual's samples spell two of the fields in two ways. */
export const fileRow = z
  .looseObject({
    channel: number,
    size: number,
    start: z.string(),
    stop: text,
    path: text,
    alarmType: text,
    alarmTyp: text,
    downUrl: text,
    DownUrl: text,
  })
  .transform((row) => ({
    ...row,
    alarmType: row.alarmType ?? row.alarmTyp,
    downUrl: row.downUrl ?? row.DownUrl,
  }));

export const evidenceRow = z.looseObject({
  deviceID: wireId,
  alarmGuid: wireId,
  alarmFile: list.nullish(),
});

export const evidenceFile = z.looseObject({ filePath: wireId, channel: number, downUrl: text });

export const startedDownload = z.looseObject({ taskId: wireId, resWebPath: wireId });

export const downloadProgress = z.looseObject({ downState: wireNumber, progress: number });

export const downloadRow = z.looseObject({
  guid: wireId,
  deviceNo: wireId,
  channel: number,
  createTime: z.string(),
  resSTime: text,
  resETime: text,
  resWebPath: wireId,
  downUrl: text,
  taskState: number,
});

export type DownloadRow = z.output<typeof downloadRow>;
