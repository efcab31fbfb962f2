import type { ReactNode } from 'react';
import { vendorName } from '../fleet/vendors.ts';
import { formatLength } from '../format/labels.ts';
import { formatClock } from '../format/time.ts';
import { MOST_PLAYING, type Camera } from './cameras.ts';

export function CameraNumber({ camera }: { camera: Camera }): ReactNode {
  const { colourClass, isFixed, number } = camera;
  return <span className={`camera-number ${colourClass}${isFixed ? ' fixed' : ''}`}>{number}</span>;
}

function describe({ device, isFixed, closestAt, passCount, hasFootage }: Camera): string {
  const parts = [
    vendorName(device.vendor),
    isFixed ? 'fixed' : `nearest at ${formatClock(closestAt)}`,
    passCount > 1 && `${passCount} passes`,
    !hasFootage && 'keeps no footage',
  ];
  return parts.filter(Boolean).join(' · ');
}

interface CameraListProps {
  cameras: Camera[];
  playing: Camera[];
  onToggle: (camera: Camera) => void;
}

export function CameraList({ cameras, playing, onToggle }: CameraListProps): ReactNode {
  return (
    <ul aria-label="Cameras">
      {cameras.map((camera) => {
        const isPlaying = playing.includes(camera);
        const isOffered = camera.hasFootage && playing.length < MOST_PLAYING;
        return (
          <li key={camera.id}>
            <label className="row">
              <CameraNumber camera={camera} />
              <span className="row-text">
                <strong>{camera.device.name}</strong>
                <small>{describe(camera)}</small>
              </span>
              <span className="row-end">{formatLength(camera.distanceMeters)}</span>
              <input
                type="checkbox"
                aria-label={`Play ${camera.device.name}`}
                checked={isPlaying}
                disabled={!isPlaying && !isOffered}
                onChange={() => onToggle(camera)}
              />
            </label>
          </li>
        );
      })}
    </ul>
  );
}
