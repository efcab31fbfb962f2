export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** HARSH_BRAKING becomes "Harsh braking", so a value that the API adds needs no new label. */
export function inWords(enumValue: string): string {
  return capitalise(enumValue.toLowerCase().replaceAll('_', ' '));
}

const compact = new Intl.NumberFormat(undefined, { notation: 'compact' });

export function formatCompact(count: number): string {
  return compact.format(count);
}

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString(undefined, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatShare(part: number, whole: number): string {
  return `${part.toLocaleString()} of ${whole.toLocaleString()}`;
}

export function formatDistance(distanceMeters: number): string {
  return `${formatNumber(distanceMeters / 1000, 1)} km`;
}

/** For a length that may be well below a kilometre. */
export function formatLength(meters: number): string {
  return meters < 1000 ? `${Math.round(meters)} m` : formatDistance(meters);
}

export function formatSpeed(speedKph: number): string {
  return `${Math.round(speedKph)} km/h`;
}

export function formatPlace(place: { latitude: number; longitude: number }): string {
  return `${place.latitude.toFixed(5)}, ${place.longitude.toFixed(5)}`;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Puts "Bus 9" before "Bus 10". */
export function compareNames(a: string, b: string): number {
  return collator.compare(a, b);
}
