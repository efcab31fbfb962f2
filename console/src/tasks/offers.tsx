// What stands in for a picture that a device gives only when it is asked.
import { Ban, Camera, Scissors, VideoOff } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { concatMap, from, map, startWith, takeWhile, type Observable } from 'rxjs';
import { useAccess } from '../api/access.ts';
import { change, listen, retryWithBackOff } from '../api/live.ts';
import { useReading } from '../api/use-reading.ts';
import { capabilityOf, describeLack, supports, type Device } from '../device/capabilities.ts';
import { inWords } from '../format/labels.ts';
import { SECOND_MS, toIso } from '../format/time.ts';
import {
  RequestClipDocument,
  SendCommandDocument,
  TaskProgressDocument,
  type TaskFragment,
} from '../generated/operations.ts';
import { bestOf } from '../media/formats.ts';
import { EmptyScreen, FailureScreen, LoadingScreen } from '../media/screen.tsx';
import { StoredClip } from '../media/stored-clip.tsx';
import { isUnderWay } from './states.ts';

const CLIP_MS = 30 * SECOND_MS;

function follow(task: TaskFragment): Observable<TaskFragment> {
  return listen(TaskProgressDocument, { id: task.id }).pipe(
    retryWithBackOff(),
    map(({ taskUpdates }) => taskUpdates),
    startWith(task),
    takeWhile(isUnderWay, true),
  );
}

interface OutcomeProps {
  request: Promise<TaskFragment>;
  /** When the result was recorded. Default: when it was asked for. */
  startMs?: number;
  onBack: () => void;
}

function Outcome({ request, startMs, onBack }: OutcomeProps): ReactNode {
  const source = useMemo(() => from(request).pipe(concatMap(follow)), [request]);
  const { value: task, error } = useReading(source);
  if (error) return <FailureScreen title="The request failed" error={error} onRetry={onBack} />;
  if (!task || isUnderWay(task)) {
    return <LoadingScreen>{task?.problem ?? 'The device is sending it…'}</LoadingScreen>;
  }
  if (!task.media?.length) {
    return (
      <FailureScreen
        title="Nothing came"
        error={task.problem ?? inWords(task.state)}
        onRetry={onBack}
      />
    );
  }
  return <StoredClip link={bestOf(task.media)} startMs={startMs ?? Date.parse(task.requestedAt)} />;
}

interface ClipOfferProps {
  device: Device;
  channel?: number;
  fromMs: number;
  detail?: string | null;
}

export function ClipOffer({ device, channel, fromMs, detail }: ClipOfferProps): ReactNode {
  const { mayCommand } = useAccess();
  const [request, setRequest] = useState<Promise<TaskFragment>>();
  const startMs = Math.floor(fromMs / SECOND_MS) * SECOND_MS;

  function send(): void {
    const input = {
      deviceId: device.id,
      channel,
      from: toIso(startMs),
      to: toIso(startMs + CLIP_MS),
    };
    setRequest(change(RequestClipDocument, { input }).then(({ requestClip }) => requestClip));
  }

  if (request) {
    return <Outcome request={request} startMs={startMs} onBack={() => setRequest(undefined)} />;
  }
  const hasClips = supports(device, 'CLIPS');
  return (
    <EmptyScreen
      icon={VideoOff}
      title="No video of this moment was uploaded"
      detail={detail ?? (hasClips ? 'The device may still have it.' : null)}
    >
      {hasClips && mayCommand && (
        <button className="button" onClick={send}>
          <Scissors />
          Request a clip
        </button>
      )}
    </EmptyScreen>
  );
}

/** For a device without a live stream. */
export function SnapshotOffer({ device }: { device: Device }): ReactNode {
  const { mayCommand } = useAccess();
  const [request, setRequest] = useState<Promise<TaskFragment>>();

  function send(): void {
    const input = { deviceId: device.id, command: 'SNAPSHOT' as const };
    setRequest(change(SendCommandDocument, { input }).then(({ sendCommand }) => sendCommand));
  }

  if (request) return <Outcome request={request} onBack={() => setRequest(undefined)} />;
  const { reason } = capabilityOf(device, 'LIVE_STREAMS');
  return (
    <EmptyScreen icon={Ban} title={describeLack('LIVE_STREAMS')} detail={reason}>
      {mayCommand && device.commands.includes('SNAPSHOT') && (
        <button className="button" onClick={send}>
          <Camera />
          Take a picture
        </button>
      )}
    </EmptyScreen>
  );
}
