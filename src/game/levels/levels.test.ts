import { expect, test } from 'vitest';
import { NOTES } from '../../app/learn/notes/index.ts';
import { readProblem } from '../../formats/problem.ts';
import { withNumbers } from '../../notation/model/lets.ts';
import { powerCones } from '../../solve/problem.ts';
import { solve } from '../../testing/solving.ts';
import { readLink, writeLink } from '../link.ts';
import { atEnd } from '../position.ts';
import { hasControl, levelNamed, LEVELS, positionOf } from './index.ts';

test('every level of version 1.0 keeps its name and its cone, so that links and stars survive', () => {
  const released = {
    'first-split': '1,1,2 simple',
    'geometric-mean': '1,1,1,1 simple',
    'part-of-a-weight': '1,3 simple',
    'scale-and-zeros': '3,0,3,2 simple',
    expand: '1,2 simple',
    'norm-base': '1,2 norm',
    'powers-of-two': '5,11 simple',
    'odd-weights': '3,6,7 simple',
    'subset-sum': '1,2,3 norm',
    doubling: '1,2,3,6,12 norm',
    irrational: '7,22 simple',
    'power-chain': '2,3,5,7 norm',
    duals: '1,3 simple',
    twins: '3,5 simple',
    sharing: '3,5,6 norm',
    'open-challenge': '13,3,14,21,5,18 simple',
  };
  for (const [name, cone] of Object.entries(released))
    expect(`${levelNamed(name)?.alpha} ${levelNamed(name)?.base}`).toBe(cone);
});

test.each(LEVELS)('$name brings one control at most, has a note, and survives a link', (level) => {
  const position = positionOf(level);
  expect(level.brings?.length ?? 0).toBeLessThanOrEqual(1);
  expect(NOTES.map(({ name }) => name)).toContain(level.note);
  expect(position.alpha).toEqual(level.alpha);
  expect(readLink(writeLink(atEnd(position))).position).toEqual(position);
});

test.each(LEVELS)('$name offers only likely moves that an earlier level has taught', (level) => {
  const taught = LEVELS.slice(0, LEVELS.indexOf(level)).flatMap(({ teaches = [] }) => teaches);
  expect(taught).toEqual(expect.arrayContaining([...(level.likely ?? [])]));
});

test('a control is absent until its level, and then stays', () => {
  const levels = ['first-split', 'expand', 'twins', undefined].map(levelNamed);
  expect(levels.map((level) => hasControl(level, 'expand'))).toEqual([false, true, true, true]);
});

test('the model of a level has that level’s cone, and the optimum that it asks for', () => {
  const { model, alpha } = levelNamed('own-model')!;
  expect(powerCones(readProblem(model!.text).problem).map(({ block }) => block.alpha)).toEqual([alpha]);
  const { name, value, optimum } = model!.guess;
  expect(solve(readProblem(withNumbers(model!.text, { [name]: value })).problem).objective).toBeCloseTo(
    optimum,
    6,
  );
});
