import { useState, type ReactNode } from 'react';
import { DeviceList } from '../fleet/device-list.tsx';
import { useDeviceSearch } from '../fleet/search.ts';
import { SearchField } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Loading } from '../ui/states.tsx';

interface DevicePickerProps {
  takenIds: string[];
  onPick: (deviceId: string) => void;
  onClose: () => void;
}

export function DevicePicker({ takenIds, onPick, onClose }: DevicePickerProps): ReactNode {
  const [text, setText] = useState('');
  const devices = useDeviceSearch({ text })?.filter(({ id }) => !takenIds.includes(id));
  return (
    <Dialog title="Add a device" onClose={onClose}>
      <SearchField label="Search devices" value={text} onChange={setText} />
      <div className="device-picker">
        {devices ? (
          <DeviceList devices={devices} onSelect={onPick} />
        ) : (
          <Loading>Reading devices…</Loading>
        )}
      </div>
    </Dialog>
  );
}
