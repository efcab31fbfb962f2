import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import type { Device } from '../device/capabilities.ts';
import { inWords } from '../format/labels.ts';
import { SendCommandDocument, TasksDocument, type Command } from '../generated/operations.ts';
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

const SENDING = { refetchQueries: [TasksDocument] };

interface ConfirmationProps {
  device: Device;
  command: Command;
  onClose: () => void;
}

function Confirmation({ device, command, onClose }: ConfirmationProps): ReactNode {
  const [evenIfMoving, setEvenIfMoving] = useState(false);
  const [send, { loading, error }] = useMutation(SendCommandDocument, {
    ...SENDING,
    onCompleted: onClose,
  });
  const input = { deviceId: device.id, command, confirm: true, evenIfMoving };
  return (
    <Dialog title={`${inWords(command)}: ${device.name}`} onClose={onClose}>
      <p>{DANGERS[command]?.consequence}</p>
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
      <ErrorNotice error={error} />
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
  const [confirming, setConfirming] = useState<Command>();
  const [send, { loading, error }] = useMutation(SendCommandDocument, SENDING);

  function choose(command: Command): void {
    if (DANGERS[command]) return setConfirming(command);
    fire(send({ variables: { input: { deviceId: device.id, command } } }));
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
            disabled={loading}
            onClick={() => choose(command)}
          >
            {inWords(command)}
            {DANGERS[command] && '…'}
          </button>
        ))}
      </div>
      <ErrorNotice error={error} />
      {confirming && (
        <Confirmation
          device={device}
          command={confirming}
          onClose={() => setConfirming(undefined)}
        />
      )}
    </Card>
  );
}
