export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** HARSH_BRAKING becomes "Harsh braking", so a value that the API adds needs no new label. */
export function inWords(enumValue: string): string {
  return capitalise(enumValue.toLowerCase().replaceAll('_', ' '));
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatShare(part: number, whole: number): string {
  return `${part.toLocaleString()} of ${whole.toLocaleString()}`;
}

export function formatDistance(distanceMeters: number): string {
  return `${(distanceMeters / 1000).toFixed(1)} km`;
}

export function formatSpeed(speedKph: number): string {
  return `${Math.round(speedKph)} km/h`;
}

export function formatPlace(place: { latitude: number; longitude: number }): string {
  return `${place.latitude.toFixed(5)}, ${place.longitude.toFixed(5)}`;
}
