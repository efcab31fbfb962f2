import { PassThrough, type Readable } from 'node:stream';
import type { Exchange } from './exchange.ts';
import type { OpenedLink } from './links.ts';
import { SharedStream } from './shared-stream.ts';
import { heed, openPlayable, relayStream, writeStreamHead, type ResolvedStream } from './stream.ts';

/** This replica's upstreams. A live one is shared by its viewers and by what is made from it. */
export class Streams {
  readonly #shared = new Map<string, SharedStream>();

  async serve(exchange: Exchange, stream: ResolvedStream): Promise<void> {
    const { request, response, link, signal } = exchange;
    if (request.method === 'HEAD') writeStreamHead(exchange);
    else if (!stream.source.shared) await relayStream(exchange, stream);
    else {
      await this.#sharedStream(link, stream).watch({
        output: response,
        signal,
        onStart: (contentType) => writeStreamHead(exchange, contentType),
      });
    }
    response.end();
  }

  /** The bytes that a viewer of the link's source would get. */
  async read(link: OpenedLink, stream: ResolvedStream, signal: AbortSignal): Promise<Readable> {
    if (!stream.source.shared) return (await openPlayable(stream, link.sourceFormat, signal)).body;
    signal.throwIfAborted();
    const output = heed(new PassThrough(), signal);
    this.#sharedStream(link, stream)
      .watch({ output, signal })
      .then(
        () => output.end(),
        (error: Error) => output.destroy(error),
      );
    return output;
  }

  isOpen({ sourceKey }: OpenedLink): boolean {
    return this.#shared.has(sourceKey);
  }

  #sharedStream({ sourceKey, sourceFormat }: OpenedLink, stream: ResolvedStream): SharedStream {
    const shared =
      this.#shared.get(sourceKey) ??
      new SharedStream(stream, sourceFormat, () => this.#shared.delete(sourceKey));
    this.#shared.set(sourceKey, shared);
    return shared;
  }
}
