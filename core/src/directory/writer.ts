import type { FixRow, StatusRow } from '../account/channel.ts';
import type { DeviceDescription, Instant, StatusReport } from '../model.ts';
import { accountKey } from '../redis/keys.ts';
import { defineFencedScript, type Script, type Store } from '../redis/store.ts';
import { SECOND_MS } from '../time/clock.ts';

// Every script has these KEYS: lease, devices, statuses, fixes. ARGV starts with the fence and the channel.

const PUT_DEVICES = defineFencedScript(`
  local put = {}
  for i = 3, #ARGV, 2 do
    if redis.call('HGET', KEYS[2], ARGV[i]) ~= ARGV[i + 1] then
      redis.call('HSET', KEYS[2], ARGV[i], ARGV[i + 1])
      put[#put + 1] = ARGV[i + 1]
    end
  end
  if #put > 0 then
    redis.call('PUBLISH', ARGV[2], '["devices",{"removed":[],"put":[' .. table.concat(put, ',') .. ']}]')
  end
  return #put`);

const REMOVE_DEVICES = defineFencedScript(`
  local removed = {}
  for i = 3, #ARGV, 2 do
    for key = 2, 4 do redis.call('HDEL', KEYS[key], ARGV[i]) end
    removed[#removed + 1] = ARGV[i + 1]
  end
  redis.call('PUBLISH', ARGV[2], '["devices",{"put":[],"removed":[' .. table.concat(removed, ',') .. ']}]')
  return #removed`);

// For each device: its id, when it was observed, the state, its row if this is its first status, its row if it is a change.
const PUT_STATUSES = defineFencedScript(`
  local changed = {}
  for i = 3, #ARGV, 5 do
    local stored = redis.call('HGET', KEYS[3], ARGV[i])
    local observed, row = string.match(stored or '0 ', '^(%d+) (.*)$')
    if tonumber(ARGV[i + 1]) >= tonumber(observed) then
      if not string.find(row, '{"state":"' .. ARGV[i + 2] .. '"', 1, true) then
        row = stored and ARGV[i + 4] or ARGV[i + 3]
        changed[#changed + 1] = row
      end
      redis.call('HSET', KEYS[3], ARGV[i], ARGV[i + 1] .. ' ' .. row)
    end
  end
  if #changed > 0 then redis.call('PUBLISH', ARGV[2], '["statuses",[' .. table.concat(changed, ',') .. ']]') end
  return #changed`);

// ARGV[3] is where the future begins. A fix from there gives way to any fix from before it.
const PUT_FIXES = defineFencedScript(`
  local future, newer = tonumber(ARGV[3]), {}
  for i = 4, #ARGV, 2 do
    local time, row = string.match(ARGV[i + 1], '^(%d+) (.*)$')
    local stored = tonumber(string.match(redis.call('HGET', KEYS[4], ARGV[i]) or '0', '^%d+'))
    time = tonumber(time)
    if time > stored or (stored > future and time <= future) then
      redis.call('HSET', KEYS[4], ARGV[i], ARGV[i + 1])
      newer[#newer + 1] = row
    end
  end
  if #newer > 0 then redis.call('PUBLISH', ARGV[2], '["fixes",[' .. table.concat(newer, ',') .. ']]') end
  return #newer`);

const ROWS_PER_SCRIPT = 500;
const CLOCK_SLACK_MS = 30 * SECOND_MS;

/** Changes one account's directory in Redis. Each change is announced in the same atomic step. */
export class DirectoryWriter {
  readonly #store: Store;
  readonly #keys: string[];
  readonly #firstArgs: string[];

  constructor(store: Store, accountId: string, channelName: string, fence: string) {
    this.#store = store;
    this.#keys = ['lease', 'devices', 'statuses', 'fixes'].map((name) =>
      accountKey(accountId, name),
    );
    this.#firstArgs = [fence, channelName];
  }

  putDevices(devices: DeviceDescription[]): Promise<void> {
    return this.#run(PUT_DEVICES, [], devices, (device) => [
      device.sourceId,
      JSON.stringify(device),
    ]);
  }

  removeDevices(sourceIds: string[]): Promise<void> {
    return this.#run(REMOVE_DEVICES, [], sourceIds, (sourceId) => [
      sourceId,
      JSON.stringify(sourceId),
    ]);
  }

  putStatuses(reports: StatusReport[], nowMs: Instant): Promise<void> {
    return this.#run(
      PUT_STATUSES,
      [],
      reports,
      ({ sourceId, state, since, observedAt = nowMs }) => {
        const row = (fallback: Instant | null): string =>
          JSON.stringify([sourceId, { state, since: since ?? fallback }] satisfies StatusRow);
        return [sourceId, Math.floor(observedAt), state, row(null), row(nowMs)];
      },
    );
  }

  putFixes(rows: FixRow[], nowMs: Instant): Promise<void> {
    return this.#run(PUT_FIXES, [nowMs + CLOCK_SLACK_MS], rows, (row) => [
      row[0],
      `${Math.floor(row[1].recordedAt)} ${JSON.stringify(row)}`,
    ]);
  }

  async #run<Row>(
    script: Script,
    moreArgs: number[],
    rows: Row[],
    argsOf: (row: Row) => (string | number)[],
  ): Promise<void> {
    for (let start = 0; start < rows.length; start += ROWS_PER_SCRIPT) {
      const args: (string | number)[] = [...this.#firstArgs, ...moreArgs];
      for (const row of rows.slice(start, start + ROWS_PER_SCRIPT)) args.push(...argsOf(row));
      await this.#store.script(script, this.#keys, args);
    }
  }
}
