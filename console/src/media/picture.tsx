import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { readImages } from './mjpeg.ts';
import type { SurfaceProps } from './surface.ts';

export function Picture({ link, onReady, onFailure }: SurfaceProps): ReactNode {
  return <img src={link.url} alt="The camera's view" onLoad={onReady} onError={onFailure} />;
}

/** An `img` would play MJPEG by itself, but tell of no frame and no end. */
export function MjpegPicture(props: SurfaceProps): ReactNode {
  const { link, onReady, onFailure, onEnded, onProgress } = props;
  const element = useRef<HTMLCanvasElement>(null);
  const reportFrame = useEffectEvent((playedMs: number) => {
    onReady();
    onProgress?.(playedMs);
  });
  const reportEnd = useEffectEvent((hasFailed: boolean) => (hasFailed ? onFailure() : onEnded()));

  useEffect(() => {
    const leaving = new AbortController();
    // MJPEG has no timestamps. It plays at the pace of the wall clock.
    let startedAtMs: number | undefined;
    async function show(jpeg: Blob): Promise<void> {
      // A camera's damaged image is skipped.
      const image = await createImageBitmap(jpeg).catch(() => null);
      if (!image || leaving.signal.aborted) return;
      element.current?.getContext('bitmaprenderer')?.transferFromImageBitmap(image);
      startedAtMs ??= performance.now();
      reportFrame(performance.now() - startedAtMs);
    }
    readImages(link.url, leaving.signal, show).then(
      () => leaving.signal.aborted || reportEnd(false),
      () => leaving.signal.aborted || reportEnd(true),
    );
    return () => leaving.abort();
  }, [link.url]);

  return <canvas ref={element} aria-label="The camera's view" />;
}
