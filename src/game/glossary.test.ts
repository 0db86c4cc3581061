import { expect, test } from 'vitest';
import { glossed, GLOSSARY } from './glossary.ts';

const titlesIn = (text: string) => glossed(text).flatMap(({ word }) => word?.title ?? []);

test('each word is marked once, as a whole, and the text is kept', () => {
  const text = 'Split a power cone apart: splitting costs cones.';
  expect(titlesIn(text)).toEqual(['Split', 'Power cone', 'Cone']);
  expect(
    glossed(text)
      .map((piece) => piece.text)
      .join(''),
  ).toBe(text);
});

test.each(GLOSSARY)('$title is not hidden by an earlier word', ({ title }) => {
  expect(titlesIn(title)).toEqual([title]);
});
