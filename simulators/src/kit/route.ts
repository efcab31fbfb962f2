import type { Random } from './random.ts';

export interface Place {
  latitude: number;
  longitude: number;
}

const METERS_PER_DEGREE = 111_195;

export function displaced(place: Place, headingDegrees: number, meters: number): Place {
  const radians = (headingDegrees * Math.PI) / 180;
  const metersPerDegreeEast = METERS_PER_DEGREE * Math.cos((place.latitude * Math.PI) / 180);
  return {
    latitude: place.latitude + (meters * Math.cos(radians)) / METERS_PER_DEGREE,
    longitude: place.longitude + (meters * Math.sin(radians)) / metersPerDegreeEast,
  };
}

/** A straight stretch between two junctions. */
export interface Street {
  from: Place;
  headingDegrees: number;
  meters: number;
}

/** A round through a grid of streets near a town's centre. It ends where it starts. */
export function planRound(centre: Place, random: Random): Street[] {
  const gridDegrees = random.between(0, 90);
  const outward = Array.from({ length: 6 }, (_, index) => ({
    headingDegrees: gridDegrees + (index % 2) * 90,
    meters: random.between(700, 1600),
  }));
  // Back along one axis first and then the other, so that the way home is another road.
  const homeward = outward
    .toSorted((a, b) => a.headingDegrees - b.headingDegrees)
    .map(({ headingDegrees, meters }) => ({ headingDegrees: headingDegrees + 180, meters }));

  let from = displaced(centre, random.between(0, 360), random.between(0, 4000));
  return [...outward, ...homeward].map(({ headingDegrees, meters }) => {
    const street = { from, headingDegrees: headingDegrees % 360, meters };
    from = displaced(from, headingDegrees, meters);
    return street;
  });
}
