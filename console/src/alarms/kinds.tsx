import {
  Bell,
  CarFront,
  Gauge,
  Radar,
  Siren,
  UserRound,
  Wrench,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { inWords } from '../format/labels.ts';
import type { EventType, Severity } from '../generated/operations.ts';
import { Badge, type Tone } from '../ui/status.tsx';

interface Kind {
  label: string;
  icon: LucideIcon;
  tone: Tone;
  /** Its colour in charts. */
  colour: number;
  types: EventType[];
}

const kinds = {
  emergency: {
    label: 'Emergency',
    icon: Siren,
    tone: 'bad',
    colour: 2,
    types: ['COLLISION', 'PANIC'],
  },
  road: {
    label: 'Road hazards',
    icon: CarFront,
    tone: 'warn',
    colour: 3,
    types: [
      'FORWARD_COLLISION_WARNING',
      'PEDESTRIAN_WARNING',
      'BLIND_SPOT',
      'TAILGATING',
      'LANE_DEPARTURE',
    ],
  },
  driving: {
    label: 'Driving style',
    icon: Gauge,
    tone: 'warn',
    colour: 6,
    types: [
      'HARSH_ACCELERATION',
      'HARSH_BRAKING',
      'HARSH_CORNERING',
      'SPEEDING',
      'ROLLING_STOP',
      'TRAFFIC_VIOLATION',
      'IDLING',
    ],
  },
  driver: {
    label: 'Driver',
    icon: UserRound,
    tone: 'warn',
    colour: 4,
    types: [
      'DROWSINESS',
      'DISTRACTION',
      'PHONE_USE',
      'SMOKING',
      'EATING_OR_DRINKING',
      'SEAT_BELT',
      'DRIVER_ABSENT',
      'DRIVER_IDENTIFIED',
    ],
  },
  activity: {
    label: 'Activity',
    icon: Radar,
    tone: 'info',
    colour: 1,
    types: [
      'MOTION',
      'INPUT',
      'DOOR',
      'GEOFENCE_ENTER',
      'GEOFENCE_EXIT',
      'IGNITION_ON',
      'IGNITION_OFF',
    ],
  },
  equipment: {
    label: 'Equipment',
    icon: Wrench,
    tone: 'neutral',
    colour: 5,
    types: [
      'CAMERA_OBSTRUCTED',
      'VIDEO_LOSS',
      'STORAGE_FAULT',
      'POWER_FAULT',
      'TAMPERING',
      'TEMPERATURE',
      'FUEL',
    ],
  },
  other: { label: 'Other', icon: Bell, tone: 'neutral', colour: 0, types: ['OTHER'] },
} satisfies Record<string, Kind>;

/** The API's event types, in groups that an operator filters by. */
export const KINDS: Record<keyof typeof kinds, Kind> = kinds;

export const SEVERITY_TONES: Record<Severity, Tone> = {
  MINOR: 'neutral',
  MODERATE: 'warn',
  SEVERE: 'bad',
};

export function kindOf(type: EventType): Kind {
  return Object.values(KINDS).find(({ types }) => types.includes(type)) ?? KINDS.other;
}

export function KindIcon({ type }: { type: EventType }): ReactNode {
  const kind = kindOf(type);
  return (
    <span className={`avatar tone-${kind.tone}`}>
      <kind.icon />
    </span>
  );
}

export function SeverityBadge({ severity }: { severity: Severity | null }): ReactNode {
  return severity && <Badge tone={SEVERITY_TONES[severity]}>{inWords(severity)}</Badge>;
}
