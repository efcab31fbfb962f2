import type { VehicleState } from '../../kit/drive.ts';

const LATE_AFTER_MS = 30_000;

interface Disk {
  /** 0 unknown, 1 recording, 2 idle, 3 faulty, 4 full. */
  status: number;
  totalMegabytes: number;
  freeMegabytes: number;
}

/** One report from a device. In each bit mask, bit 0 is the first channel. */
export interface Fix extends VehicleState {
  atMs: number;
  /** When the server heard of it. */
  reportedAtMs: number;
  /** 0 is no fix, 1 GPS, 2 BeiDou, 3 GLONASS, 4 assisted GPS, 5 a base station and 6 Wi-Fi. */
  mode: number;
  satellites: number;
  precisionMeters: number;
  altitudeMeters: number;
  recordingBits: number;
  videoLostBits: number;
  videoMaskedBits: number;
  inputBits: number;
  fuelLitres: number;
  temperatures: number[];
  disks: Disk[];
  /** 0 unknown, 1 working, 2 faulty, 3 absent. */
  modules: Record<'mobile' | 'location' | 'wifi' | 'gsensor', number>;
}

/** Whether the device held it back for want of a network. */
export function isLate({ atMs, reportedAtMs }: Pick<Fix, 'atMs' | 'reportedAtMs'>): boolean {
  return reportedAtMs - atMs > LATE_AFTER_MS;
}

/** The report of a healthy device in this state. */
export function healthyFix(state: VehicleState, atMs: number, channels: number): Fix {
  return {
    ...state,
    // Devices are known to report a heading such as 315 as -45.
    headingDegrees: state.headingDegrees > 300 ? state.headingDegrees - 360 : state.headingDegrees,
    atMs,
    reportedAtMs: atMs,
    mode: 1,
    satellites: 11,
    precisionMeters: 5,
    altitudeMeters: 35,
    recordingBits: 2 ** channels - 1,
    videoLostBits: 0,
    videoMaskedBits: 0,
    inputBits: 0,
    fuelLitres: Math.round(120 - ((state.odometerMeters / 6000) % 100)),
    temperatures: [21, 4, 0, 0, 0, 0],
    disks: [{ status: 1, totalMegabytes: 244_198, freeMegabytes: 60_906 }],
    modules: { mobile: 1, location: 1, wifi: 1, gsensor: 1 },
  };
}
