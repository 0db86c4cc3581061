import type { Field } from '../solve/gallery/example.ts';

/** The number that a field's slider gives at a position from 0 to 1. */
export function sliderValue({ range: [least, most], scale, step = 1 }: Field, position: number): number {
  if (scale === 'log') return least * (most / least) ** position;
  return Number((Math.round((least + position * (most - least)) / step) * step).toPrecision(6));
}
