import { isOne, type Value } from '../../notation/expression/value.ts';
import { affineText, numberText } from '../../notation/terms/affine.ts';
import { nameOf } from '../../notation/terms/power-cone.ts';
import type { Factor } from '../../notation/terms/term.ts';

const MOST_SHOWN = 6;

const shortened = (items: readonly string[]): readonly string[] =>
  items.length > MOST_SHOWN ? [...items.slice(0, 2), '…', items.at(-1)!] : items;

function baseText({ entries, bars, order }: Factor): string {
  if (!bars) return nameOf(entries);
  const inside = shortened(entries.map(affineText)).join(', ');
  if (bars === 'norm') return `norm([${inside}]${order ? `, ${numberText(order)}` : ''})`;
  return bars === 'abs' ? `|${inside}|` : `pos(${inside})`;
}

function powerText(exponent: Value): string {
  const text = numberText(exponent);
  if (isOne(exponent)) return '';
  return text.includes('/') ? `^(${text})` : `^${text}`;
}

/** K^0.3 · |x − 1|^(3/2) */
export const productText = (factors: readonly Factor[]): string =>
  shortened(factors.map((factor) => baseText(factor) + powerText(factor.exponent))).join(' · ');
