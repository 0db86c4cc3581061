/** 1,000. The first use of a locale costs tens of milliseconds, which a small number need not pay. */
export const grouped = (count: number | bigint): string =>
  count < 1000 ? String(count) : count.toLocaleString('en');

export const counted = (count: number | bigint, noun: string): string =>
  `${grouped(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
