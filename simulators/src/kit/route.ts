export interface Place {
  latitude: number;
  longitude: number;
}

const METERS_PER_DEGREE = 111_195;

function metersPerDegreeEast({ latitude }: Place): number {
  return METERS_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}

export function displaced(place: Place, headingDegrees: number, meters: number): Place {
  const radians = (headingDegrees * Math.PI) / 180;
  return {
    latitude: place.latitude + (meters * Math.cos(radians)) / METERS_PER_DEGREE,
    longitude: place.longitude + (meters * Math.sin(radians)) / metersPerDegreeEast(place),
  };
}

/** A straight stretch of road. */
export interface Stretch {
  from: Place;
  headingDegrees: number;
  meters: number;
}

/** The inverse of `displaced`. */
export function stretchBetween(from: Place, to: Place): Stretch {
  const north = (to.latitude - from.latitude) * METERS_PER_DEGREE;
  const east = (to.longitude - from.longitude) * metersPerDegreeEast(from);
  const headingDegrees = ((Math.atan2(east, north) * 180) / Math.PI + 360) % 360;
  return { from, headingDegrees, meters: Math.hypot(north, east) };
}
