/** The relay ends each part's head with its length. */
const HEAD = /Content-Length: (\d+)\r\n\r\n/;
const LONGEST_HEAD_BYTES = 200;

/** Resolves when the stream ends. Of the images that arrive together, only the last is shown. */
export async function readImages(
  url: string,
  signal: AbortSignal,
  show: (jpeg: Blob) => Promise<void>,
): Promise<void> {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const reader = response.body.getReader();
  const latin1 = new TextDecoder('latin1');
  let unread = new Uint8Array(0);

  function takeImage(): Uint8Array<ArrayBuffer> | undefined {
    const head = HEAD.exec(latin1.decode(unread.subarray(0, LONGEST_HEAD_BYTES)));
    if (!head && unread.length > LONGEST_HEAD_BYTES) throw new Error('The stream is not MJPEG.');
    if (!head) return undefined;
    const start = head.index + head[0].length;
    const end = start + Number(head[1]);
    if (unread.length < end) return undefined;
    const image = unread.subarray(start, end);
    unread = unread.subarray(end);
    return image;
  }

  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const joined = new Uint8Array(unread.length + read.value.length);
    joined.set(unread);
    joined.set(read.value, unread.length);
    unread = joined;
    let last: Uint8Array<ArrayBuffer> | undefined;
    for (let image = takeImage(); image; image = takeImage()) last = image;
    if (last) await show(new Blob([last], { type: 'image/jpeg' }));
  }
}
