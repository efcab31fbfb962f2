import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { SurfaceProps } from './surface.ts';

const TICK_MS = 250;

/** A JPEG, or an MJPEG stream, which a browser plays by itself. */
export function Picture({ link, onReady, onFailure, onProgress }: SurfaceProps): ReactNode {
  const element = useRef<HTMLImageElement>(null);
  const reportProgress = useEffectEvent((playedMs: number) => {
    onReady();
    onProgress?.(playedMs);
  });

  useEffect(() => {
    const image = element.current;
    if (!image) return undefined;
    image.src = link.url;

    // MJPEG has no timestamps, and no event for a frame. It plays at the pace of the wall clock.
    let startedAtMs: number | undefined;
    function tick(): void {
      if (!image?.naturalWidth) return;
      startedAtMs ??= performance.now();
      reportProgress(performance.now() - startedAtMs);
    }
    const timer = link.format === 'MJPEG' ? setInterval(tick, TICK_MS) : undefined;
    return () => {
      clearInterval(timer);
      // An image that has only left the page would keep its stream open.
      image.removeAttribute('src');
    };
  }, [link.url, link.format]);

  return <img ref={element} alt="The camera's view" onLoad={onReady} onError={onFailure} />;
}
