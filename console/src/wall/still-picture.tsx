import { ImageOff } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { catchError, EMPTY, exhaustMap, filter, timer } from 'rxjs';
import { messageOf } from '../api/errors.ts';
import { formatRecent, MINUTE_MS } from '../format/time.ts';
import { Empty, Loading } from '../ui/states.tsx';
import { readStill, type Still } from './read-still.ts';

/** The server renews a still no sooner than this by default, and each renewal costs a vehicle mobile data. */
const RENEW_EVERY_MS = MINUTE_MS;

/** A camera's latest picture. It is renewed while the page is in sight, and kept if that fails. */
export function StillPicture({ url }: { url: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [shown, setShown] = useState<Omit<Still, 'image'>>();
  const [error, setError] = useState<unknown>();
  // Links are renewed before they expire, which is no reason for a new picture.
  const read = useEffectEvent(() => readStill(url));

  useEffect(() => {
    const subscription = timer(0, RENEW_EVERY_MS)
      .pipe(
        filter((round) => round === 0 || !document.hidden),
        exhaustMap(() =>
          read().pipe(
            catchError((failure: unknown) => {
              setError(failure);
              return EMPTY;
            }),
          ),
        ),
      )
      .subscribe(({ image, ...facts }) => {
        canvas.current?.getContext('bitmaprenderer')?.transferFromImageBitmap(image);
        setShown(facts);
        setError(undefined);
      });
    return () => subscription.unsubscribe();
  }, []);

  return (
    <div className="screen">
      <canvas ref={canvas} />
      {!shown && !error && <Loading>Taking a picture…</Loading>}
      {!shown && error !== undefined && (
        <Empty icon={ImageOff} title="No picture" detail={messageOf(error)} />
      )}
      {shown && (
        <div className="screen-caption">
          {shown.takenAtMs !== undefined && (
            <span className="chip">{formatRecent(shown.takenAtMs)}</span>
          )}
          {(shown.isStale || error !== undefined) && <span className="chip">Not renewed</span>}
        </div>
      )}
    </div>
  );
}
