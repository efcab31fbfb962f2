import { useMutation } from '@apollo/client/react';
import { Scissors } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import { SECOND_MS, toIso } from '../format/time.ts';
import { RequestClipDocument, TasksDocument } from '../generated/operations.ts';
import { Select } from '../ui/controls.tsx';
import { ErrorNotice } from '../ui/states.tsx';

const LENGTHS_BY_SECONDS = { 10: '10 s', 30: '30 s', 60: '1 min', 180: '3 min' };

interface ClipFormProps {
  deviceId: string;
  channel?: number;
  /** Undefined until a moment is chosen. */
  fromMs?: number;
}

export function ClipForm({ deviceId, channel, fromMs }: ClipFormProps): ReactNode {
  const [seconds, setSeconds] = useState('30');
  const [request, { loading, error }] = useMutation(RequestClipDocument, {
    refetchQueries: [TasksDocument],
  });

  function submit(): void {
    if (fromMs === undefined) return;
    const startMs = Math.floor(fromMs / SECOND_MS) * SECOND_MS;
    const range = { from: toIso(startMs), to: toIso(startMs + Number(seconds) * SECOND_MS) };
    fire(request({ variables: { input: { deviceId, channel, ...range } } }));
  }

  return (
    <>
      <div className="clip-form">
        <Select
          label="Clip length"
          value={seconds}
          options={LENGTHS_BY_SECONDS}
          onChange={setSeconds}
        />
        <button
          className="button primary"
          disabled={loading || fromMs === undefined}
          onClick={submit}
        >
          <Scissors />
          Clip from here
        </button>
      </div>
      <ErrorNotice error={error} />
    </>
  );
}
