import { defineScript, type Script } from '../redis/store.ts';

// Redis may have evicted a seen key. For an event that the journal still holds, the index tells the same.
const RECALL = `
  local function recall(prefix)
    local member = redis.call('ZRANGEBYLEX', KEYS[2], '[' .. prefix, '(' .. prefix .. '~', 'LIMIT', 0, 1)[1]
    local streamId = member and string.sub(member, #prefix + 1)
    local entry = streamId and redis.call('XRANGE', KEYS[1], streamId, streamId)[1]
    if not entry then return false end
    return (string.find(entry[2][8], '"endedAt":null', 1, true) and '0' or '1') .. entry[2][6] .. member
  end
  -- Without its stream the journal begins again, so that no cursor passes over what is lost.
  if redis.call('EXISTS', KEYS[1]) == 0 and redis.call('HGET', KEYS[3], 'head') then
    redis.call('DEL', KEYS[2], KEYS[3])
  end`;

// KEYS: stream, index, meta, then each event's seen key.
// ARGV: now, how long to remember, a new epoch, the channel, announce, then each event's ended flag, member prefix and JSON.
function defineAppend(recall: string): Script {
  return defineScript(`${recall}
  local appended, head = {}, nil
  for key = 4, #KEYS do
    local ended, prefix, json = ARGV[3 * key - 6], ARGV[3 * key - 5], ARGV[3 * key - 4]
    local seen = redis.call('GET', KEYS[key]) or recall(prefix)
    local hadEnded, wasAnnounced = string.sub(seen or '00', 1, 1), string.sub(seen or '00', 2, 2)
    local isNews = not seen or ended > hadEnded or (ended == hadEnded and ARGV[5] > wasAnnounced)
    if isNews then
      local announce = wasAnnounced == '1' and '1' or ARGV[5]
      head = redis.call('XADD', KEYS[1], '*', 'at', ARGV[1], 'index', prefix, 'announce', announce, 'event', json)
      if seen then redis.call('ZREM', KEYS[2], string.sub(seen, 3)) end
      redis.call('ZADD', KEYS[2], 0, prefix .. head)
      redis.call('SET', KEYS[key], ended .. announce .. prefix .. head, 'PX', ARGV[2])
    end
    appended[#appended + 1] = isNews and 1 or 0
  end
  if head then
    redis.call('HSETNX', KEYS[3], 'epoch', ARGV[3])
    redis.call('HSET', KEYS[3], 'head', head)
    publish(ARGV[4], head)
  end
  return appended`);
}

export const APPEND = defineAppend(RECALL);
/** The embedded Redis evicts nothing, and each of its commands costs the server's own time. */
export const APPEND_EMBEDDED = defineAppend('local function recall() return false end');

// KEYS: stream, meta. ARGV: a new epoch.
// Redis may have evicted the meta and kept the stream, whose entries must not pass for new ones.
export const BEGIN_EPOCH = defineScript(`
  local last = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
  if last then redis.call('HSETNX', KEYS[2], 'head', last[1]) end
  return redis.call('HSETNX', KEYS[2], 'epoch', ARGV[1])`);

// KEYS: stream, index, meta, dropped. ARGV: the oldest arrival to keep, the most entries to keep, the
// most to remove, and the arrival after which an entry still has its seen key.
// The first write is a removal, after which even a full Redis lets the script go on.
export const TRIM = defineScript(`
  local excess, removed = redis.call('XLEN', KEYS[1]) - tonumber(ARGV[2]), 0
  while removed < tonumber(ARGV[3]) do
    local entry = redis.call('XRANGE', KEYS[1], '-', '+', 'COUNT', 1)[1]
    if not entry or (removed >= excess and tonumber(entry[2][2]) >= tonumber(ARGV[1])) then break end
    local member = entry[2][4] .. entry[1]
    if redis.call('ZREM', KEYS[2], member) == 1 and tonumber(entry[2][2]) > tonumber(ARGV[4]) then
      redis.call('ZADD', KEYS[4], entry[2][2], member)
    end
    redis.call('XDEL', KEYS[1], entry[1])
    redis.call('HSET', KEYS[3], 'trimmed', entry[1])
    removed = removed + 1
  end
  return removed`);

// KEYS: dropped, then seen keys. ARGV: their members. An event that has ended since has another member.
export const FORGET = defineScript(`
  for i, member in ipairs(ARGV) do
    if string.sub(redis.call('GET', KEYS[i + 1]) or '', 3) == member then redis.call('DEL', KEYS[i + 1]) end
  end
  return redis.call('ZREM', KEYS[1], unpack(ARGV))`);

// ARGV: the size at which the reply is cut short, then stream ids.
// It gives each entry's announce flag and JSON as one text, which is empty for a dropped entry.
export const READ = defineScript(`
  local texts, bytes = {}, 0
  for i = 2, #ARGV do
    local entry = redis.call('XRANGE', KEYS[1], ARGV[i], ARGV[i])[1]
    texts[i - 1] = entry and entry[2][6] .. entry[2][8] or ''
    bytes = bytes + #texts[i - 1]
    if bytes >= tonumber(ARGV[1]) then break end
  end
  return texts`);
