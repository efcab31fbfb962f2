import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { firstValueFrom } from 'rxjs';
import { messageOf } from '../api/errors.ts';
import { fire } from '../api/fire.ts';
import { ask } from '../api/live.ts';
import type { Device } from '../device/capabilities.ts';
import { formatSpeed, inWords } from '../format/labels.ts';
import { forOperators } from '../format/operator-words.ts';
import { formatRecent } from '../format/time.ts';
import {
  LatestFixDocument,
  SendCommandDocument,
  TasksDocument,
  type Command,
} from '../generated/operations.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Card } from '../ui/layout.tsx';
import { ErrorNotice } from '../ui/states.tsx';

interface Danger {
  consequence: string;
  stopsVehicle?: boolean;
}

/** The commands that the API sends only with `confirm`. */
const DANGERS: Partial<Record<Command, Danger>> = {
  FACTORY_RESET: { consequence: 'The device loses its settings, and may not connect again.' },
  FORMAT_STORAGE: { consequence: 'All footage on the device is erased for good.' },
  CUT_FUEL: { consequence: 'The engine stops until the fuel is restored.', stopsVehicle: true },
  CUT_POWER: { consequence: 'The vehicle has no power until it is restored.', stopsVehicle: true },
};

/** The commands that are harmless while a vehicle stands, and what each costs while it moves. */
const RISKS_WHILE_MOVING: Partial<Record<Command, string>> = {
  RESTART: 'It records nothing and warns the driver of nothing until it has started again.',
  STOP_RECORDING: 'The rest of the journey is not recorded.',
  CALIBRATE: 'Its warnings to the driver may pause or be wrong meanwhile.',
};
/** A parked receiver drifts a little. */
const MOVING_FROM_KPH = 3;

/** Why the operator must confirm a command, if so. The server is asked, since the feed may be cut off. */
async function warningFor({ id }: Device, command: Command): Promise<string | undefined> {
  const risk = RISKS_WHILE_MOVING[command];
  if (!risk) return DANGERS[command]?.consequence;
  const fix = (await firstValueFrom(ask(LatestFixDocument, { deviceId: id }))).device?.position;
  if (!fix?.speedKph || fix.speedKph < MOVING_FROM_KPH) return undefined;
  return `The vehicle was moving at ${formatSpeed(fix.speedKph)} at ${formatRecent(fix.recordedAt)}. ${risk}`;
}

const SENDING = { refetchQueries: [TasksDocument] };

interface ConfirmationProps {
  device: Device;
  command: Command;
  warning: string;
  onClose: () => void;
}

function Confirmation({ device, command, warning, onClose }: ConfirmationProps): ReactNode {
  const [evenIfMoving, setEvenIfMoving] = useState(false);
  const [send, { loading, error }] = useMutation(SendCommandDocument, {
    ...SENDING,
    onCompleted: onClose,
  });
  const input = { deviceId: device.id, command, confirm: true, evenIfMoving };
  return (
    <Dialog title={`${inWords(command)}: ${device.name}`} onClose={onClose}>
      <p>{warning}</p>
      {DANGERS[command]?.stopsVehicle && (
        <label className="check">
          <input
            type="checkbox"
            checked={evenIfMoving}
            onChange={(event) => setEvenIfMoving(event.target.checked)}
          />
          Send it even if the vehicle is moving
        </label>
      )}
      <ErrorNotice error={error && (forOperators(messageOf(error)) ?? error)} />
      <footer>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button
          className="button danger"
          disabled={loading}
          onClick={() => fire(send({ variables: { input } }))}
        >
          {inWords(command)}
        </button>
      </footer>
    </Dialog>
  );
}

export function CommandsCard({ device }: { device: Device }): ReactNode {
  const [confirming, setConfirming] = useState<{ command: Command; warning: string }>();
  const [progress, setProgress] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false });
  const [send] = useMutation(SendCommandDocument, SENDING);

  async function choose(command: Command): Promise<void> {
    setProgress({ isBusy: true });
    try {
      const warning = await warningFor(device, command);
      if (warning) setConfirming({ command, warning });
      else await send({ variables: { input: { deviceId: device.id, command } } });
      setProgress({ isBusy: false });
    } catch (error) {
      setProgress({ isBusy: false, error });
    }
  }

  const safe = device.commands.filter((command) => !DANGERS[command]);
  const dangerous = device.commands.filter((command) => DANGERS[command]);
  return (
    <Card title="Commands">
      <div className="commands">
        {[...safe, ...dangerous].map((command) => (
          <button
            key={command}
            className={DANGERS[command] ? 'button risky' : 'button'}
            aria-disabled={progress.isBusy}
            onClick={() => progress.isBusy || void choose(command)}
          >
            {inWords(command)}
            {DANGERS[command] && '…'}
          </button>
        ))}
      </div>
      <ErrorNotice error={progress.error} />
      {confirming && (
        <Confirmation device={device} {...confirming} onClose={() => setConfirming(undefined)} />
      )}
    </Card>
  );
}
