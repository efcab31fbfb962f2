import { expect, test } from 'vitest';
import { NOW_SECONDS, startRig } from './rig.ts';

const CLIP = { start_time: NOW_SECONDS - 60, end_time: NOW_SECONDS - 30 };

async function startClipRig() {
  const rig = await startRig();
  const { call, device } = rig;
  async function requestClip() {
    const { data } = await call(`POST /V2/event/videoClip/${device.serialNumber}`, CLIP);
    return async () => (await call(`GET /V2/event/taskResult/${data.task_id}`)).data;
  }
  return { ...rig, requestClip };
}

test('a clip waits for its device, goes through its states and ends as a video', async () => {
  const { simulator, call, clock, device, requestClip } = await startClipRig();
  expect((await call(`POST /V2/event/videoClip/${device.cid}`, CLIP)).status).toBe(404);
  await simulator.setConnectivity(device.cid, 'offline');
  const result = await requestClip();
  clock.advance(60_000);
  await simulator.setConnectivity(device.cid, 'online');

  for (const state of [0, 1, 4, 5, 2]) {
    expect((await result()).task_state).toBe(state);
    clock.advance(1000);
  }
  const { ticket } = await result();
  const uploads = await call(`GET /V2/event/StorageList?since=0&until=${NOW_SECONDS}`);
  expect(uploads.data).toMatchObject([{ ticket, type: 27, videos: [CLIP] }]);
  expect(simulator.commands()).toMatchObject([{ name: 'video_clip', cid: device.cid }]);
});

test('a task can fail, be cancelled, or expire after three days', async () => {
  const { simulator, call, clock, device, receive, requestClip } = await startClipRig();
  simulator.failNextTask({ code: 'D_E20003' });
  const failing = await requestClip();
  const cancelled = await requestClip();
  const { task_id } = await cancelled();
  const cancel = () => call(`POST /V2/devices/CancelTask/${device.cid}`, { task_id });
  expect((await cancel()).result).toBe(true);
  expect(await cancel()).toMatchObject({ status: 200, result: false });
  await simulator.setConnectivity(device.cid, 'offline');
  await requestClip();
  clock.advance(2000);
  expect(await failing()).toMatchObject({ task_state: 3, last_ack_message: { code: 'D_E20003' } });

  const { messages } = await receive('TASK_UPDATE');
  clock.advance(3 * 86_400_000);
  await expect.poll(() => messages('TASK_UPDATE')).toMatchObject([{ code: 'D_E20010' }]);
});

test('connectivity follows the age of messages, and a wake-up has 5 seconds', async () => {
  const { simulator, call, clock, device } = await startRig();
  const stateAfter = async (waitMs: number) => {
    clock.advance(waitMs);
    return (await call(`GET /V2/devices?cid=${device.cid}`)).data[0].connectivity_state;
  };
  const wakeUp = () => call(`GET /V2/devices/wakeup/${device.cid}`);
  await simulator.pushFix(device.cid);
  expect(await stateAfter(30_000)).toBe('online');
  expect(await stateAfter(1)).toBe('standby');
  expect(await stateAfter(20 * 60_000)).toBe('offline');
  expect((await wakeUp()).result).toBe(false);

  await simulator.pushHeartbeat(device.cid);
  await wakeUp();
  expect(await stateAfter(1000)).toBe('online');
  await simulator.setConnectivity(device.cid, 'standby', { wakes: false });
  await wakeUp();
  expect(await stateAfter(4999)).toBe('waking_up');
  expect(await stateAfter(1)).toBe('offline');
});
