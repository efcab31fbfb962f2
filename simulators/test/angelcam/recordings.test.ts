import { expect, it } from 'vitest';
import { hoursAgo, NOW_MS, send, start } from './harness.ts';

it('lists two recordings on one camera, and answers 404 without Cloud Recording', async () => {
  const { simulator, api, get } = await start();
  const ids = simulator.cameras().map(({ id }) => id);
  const { results } = await get(`cameras/${ids[1]}/recordings/`);
  expect(results).toMatchObject([{ status: 'RECORDING' }, { status: 'READY' }]);
  expect((await api(`cameras/${ids[5]}/recordings/`)).status).toBe(404);
  expect((await get(`shared-cameras/${ids[6]}/recording/`)).retention).toBe('P7D');
});

it('cuts a timeline to its range, which is 24 hours at most', async () => {
  const { simulator, get, recordingId } = await start();
  simulator.setFootage(recordingId, [
    { startMs: Date.parse(hoursAgo(60)), endMs: Date.parse(hoursAgo(30)) },
  ]);
  const timeline = (from: string, to: string) =>
    get(`recording/${recordingId}/timeline/?start=${from}&end=${to}`);
  expect((await timeline(hoursAgo(48), hoursAgo(24))).segments).toEqual([
    { start: hoursAgo(48), end: hoursAgo(30) },
  ]);
  expect((await timeline(hoursAgo(48.01), hoursAgo(24))).status).toBe(400);
  expect((await timeline('2026-03-10T10:00:00', hoursAgo(0))).status).toBe(400);
});

it('records from a start until the later of two automatic stops', async () => {
  const { simulator, clock, api, get, recordingId } = await start();
  simulator.setFootage(recordingId, []);
  await api(`recording/${recordingId}/start/?duration=180`, 'POST');
  await api(`recording/${recordingId}/start/?duration=30`, 'POST');
  clock.advance(600_000);
  expect(await get(`recording/${recordingId}/`)).toMatchObject({
    status: 'READY',
    recording_start: hoursAgo(0),
    recording_end: hoursAgo(-0.05),
  });
});

it('moves a playback by the clock, at its speed, and not while it is paused', async () => {
  const { clock, get, recordingId } = await start();
  const { stream_controls: controls } = await get(
    `recording/${recordingId}/stream/?start=${hoursAgo(1)}`,
  );
  expect((await send(controls.speed, 'POST', { speed: 3 })).status).toBe(400);
  await send(controls.speed, 'POST', { speed: 4 });
  clock.advance(15_000);
  await send(controls.pause, 'POST');
  clock.advance(15_000);
  expect((await send(controls.base_url)).body).toEqual({
    current_position: '2026-03-10T11:01:00.000000000+00:00',
    speed: 4,
  });
});

it('answers in the form of the playback example when asked to', async () => {
  const { get, camera } = await start({ playbackForm: 'example' });
  const { results } = await get(`cameras/${camera.id}/recording/`);
  const stream = await get(`recording/${results[0].id}/stream/?start=${hoursAgo(1)}`);
  expect(Date.parse((await send(stream.base_url)).body.current_time)).toBe(NOW_MS - 3_600_000);
});

it('builds a clip of 3 hours at most, step by step', async () => {
  const { clock, api, get, camera } = await start();
  const clips = `cameras/${camera.id}/clips/`;
  const request = (hours: number) =>
    api(clips, 'POST', { name: 'Door', start: hoursAgo(hours), end: hoursAgo(0) });
  expect((await request(3.1)).status).toBe(400);
  const { body: clip } = await request(3);
  expect(clip.status).toBe('PENDING');
  expect((await send(clip.download_url)).status).toBe(404);
  for (const status of ['BUILDING', 'READY']) {
    clock.advance(3000);
    expect((await get(`${clips}${clip.id}/`)).status).toBe(status);
  }
});
