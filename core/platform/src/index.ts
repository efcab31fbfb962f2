export { readAccount, writeState, type StoredState } from './account-state.ts';
export { checkArchiveId } from './archive.ts';
export type { DeviceSettingsMirror } from './device-settings.ts';
export { prepareToServe, startPlatform, type Account, type Platform } from './platform.ts';
export { answerProbe, STARTING_HEADER } from './probes.ts';
export { noArchive, TableMirror } from './table-mirror.ts';
export { dangerOf, objectionTo } from './tasks/safety.ts';
export { submitTask, type TaskRequest } from './tasks/submit.ts';
