import { counted } from '../../cone/counted.ts';

const UNITS = [
  ['year', 365 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** Before this, the parts that have been searched are too few to go by. */
const FIRST_ESTIMATE = 500;

/** "about 3 minutes left", for a search that has taken so many milliseconds over this share of its work. */
export function timeLeft(milliseconds: number, fraction: number): string {
  if (milliseconds < FIRST_ESTIMATE || fraction === 0) return 'estimating the time';
  const seconds = ((milliseconds / 1000) * (1 - fraction)) / fraction;
  const [unit, length] = UNITS.find(([, length]) => seconds >= 1.5 * length) ?? ['second', 1];
  return `about ${counted(Math.max(1, Number(Math.round(seconds / length).toPrecision(2))), unit)} left`;
}
