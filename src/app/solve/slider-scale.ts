export type Ends = readonly [number, number];

export interface SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  positionOf(value: number): number;
  valueAt(position: number): number;
}

const LOG_STEP = 0.02;
/** Ends that are further apart than this factor get a logarithmic slider. */
const WIDE = 50;

/** From 0 to a round number above twice the value, so that 0.3 stays within 0 to 1, and 10 has 0 to 20. */
export function endsAround(value: number): Ends {
  const twice = 2 * Math.abs(value) || 1;
  const decade = 10 ** Math.floor(Math.log10(twice));
  const end = Number(([1, 2, 5, 10].find((lead) => lead * decade >= twice)! * decade).toPrecision(1));
  const most = Math.abs(value) < 1 ? Math.min(1, end) : end;
  return value > 0 ? [0, most] : [-most, most];
}

export function scaleBetween([least, most]: Ends): SliderScale {
  if (least > 0 && most / least > WIDE) {
    const valueAt = (position: number) => Number((10 ** position).toPrecision(3));
    const positionOf = (value: number) => Math.log10(Math.max(value, least));
    return { min: Math.log10(least), max: Math.log10(most), step: LOG_STEP, positionOf, valueAt };
  }
  // Positions are whole steps, since a range input cannot hold numbers such as 1e-30.
  const step = 10 ** Math.floor(Math.log10((most - least) / 40));
  return {
    min: Math.round(least / step),
    max: Math.round(most / step),
    step: 1,
    positionOf: (value) => Math.round(value / step),
    valueAt: (position) => Number((position * step).toPrecision(6)),
  };
}
