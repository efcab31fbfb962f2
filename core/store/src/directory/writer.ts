import {
  inBatches,
  SECOND_MS,
  type DeviceDescription,
  type Instant,
  type StatusReport,
} from '@sightline/base';
import type { FixRow, StatusRow } from '../channel.ts';
import { accountKey } from '../redis/keys.ts';
import { defineFencedScript, type Script, type Store } from '../redis/store.ts';

// Every script has these KEYS: lease, devices, statuses, fixes. ARGV starts with the fence and the channel.

// One read and one write for a whole batch: far quicker than one for each row.
const HELPERS = `
  local function read(key, first, step)
    local ids, byId = {}, {}
    for i = first, #ARGV, step do ids[#ids + 1] = ARGV[i] end
    for i, value in ipairs(redis.call('HMGET', key, unpack(ids))) do byId[ids[i]] = value end
    return byId
  end
  local writes, news = {}, {}
  local function put(stored, id, value)
    stored[id] = value
    writes[#writes + 1] = id
    writes[#writes + 1] = value
  end
  local function finish(key, opening, closing)
    if #writes > 0 then redis.call('HSET', key, unpack(writes)) end
    if #news > 0 then publish(ARGV[2], opening .. table.concat(news, ',') .. closing) end
    return #news
  end`;

const PUT_DEVICES = defineFencedScript(`${HELPERS}
  local stored = read(KEYS[2], 3, 2)
  for i = 3, #ARGV, 2 do
    if stored[ARGV[i]] ~= ARGV[i + 1] then
      put(stored, ARGV[i], ARGV[i + 1])
      news[#news + 1] = ARGV[i + 1]
    end
  end
  return finish(KEYS[2], '["devices",{"removed":[],"put":[', ']}]')`);

const REMOVE_DEVICES = defineFencedScript(`${HELPERS}
  local ids = {}
  for i = 3, #ARGV, 2 do
    ids[#ids + 1] = ARGV[i]
    news[#news + 1] = ARGV[i + 1]
  end
  for key = 2, 4 do redis.call('HDEL', KEYS[key], unpack(ids)) end
  return finish(KEYS[2], '["devices",{"put":[],"removed":[', ']}]')`);

// For each device: its id, when it was observed, the state, its row if this is its first status, its row
// if it is a change, and the state that it follows ("" unless it is inferred).
const PUT_STATUSES = defineFencedScript(`${HELPERS}
  local function holds(row, state)
    return string.find(row, '{"state":"' .. state .. '"', 1, true)
  end
  local stored = read(KEYS[3], 3, 6)
  for i = 3, #ARGV, 6 do
    local observed, row = string.match(stored[ARGV[i]] or '0 ', '^(%d+) (.*)$')
    local isObserved = ARGV[i + 5] == ''
    if tonumber(ARGV[i + 1]) >= tonumber(observed) and (isObserved or holds(row, ARGV[i + 5])) then
      if not holds(row, ARGV[i + 2]) then
        row = stored[ARGV[i]] and ARGV[i + 4] or ARGV[i + 3]
        news[#news + 1] = row
      end
      put(stored, ARGV[i], (isObserved and ARGV[i + 1] or observed) .. ' ' .. row)
    end
  end
  return finish(KEYS[3], '["statuses",[', ']]')`);

// ARGV[3] is where the future begins. A fix from there gives way to any fix from before it.
const PUT_FIXES = defineFencedScript(`${HELPERS}
  local future, stored = tonumber(ARGV[3]), read(KEYS[4], 4, 2)
  for i = 4, #ARGV, 2 do
    local digits = string.match(ARGV[i + 1], '^%d+')
    local time, latest = tonumber(digits), tonumber(string.match(stored[ARGV[i]] or '0', '^%d+'))
    if time > latest or (latest > future and time <= future) then
      put(stored, ARGV[i], ARGV[i + 1])
      news[#news + 1] = string.sub(ARGV[i + 1], #digits + 2)
    end
  end
  return finish(KEYS[4], '["fixes",[', ']]')`);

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
      ({ sourceId, state, since, observedAt = nowMs, follows = '' }) => {
        const row = (fallback: Instant | null): string =>
          JSON.stringify([sourceId, { state, since: since ?? fallback }] satisfies StatusRow);
        return [sourceId, Math.floor(observedAt), state, row(null), row(nowMs), follows];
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
    for (const batch of inBatches(rows, ROWS_PER_SCRIPT)) {
      const args: (string | number)[] = [...this.#firstArgs, ...moreArgs];
      for (const row of batch) args.push(...argsOf(row));
      await this.#store.script(script, this.#keys, args);
    }
  }
}
