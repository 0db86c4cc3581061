import { useState } from 'react';
import { ConeScene } from './ConeScene.tsx';
import type { Note } from './note.ts';
import { Dial, mean, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`A dual is a linear inequality $s^\top x + t z \ge 0$ that holds all over the cone. The dual cone is the set of all their coefficients $(s, t)$.`,
  String.raw`Let $w_i$ be each weight’s share of their sum. The cone is $\prod x_i^{w_i} \ge |z|$, and its dual cone is $\prod (s_i / w_i)^{w_i} \ge |t|$. Each $w_i$ is below 1, so dividing by it makes the left side larger. The dual cone has the same shape, but is wider.`,
  String.raw`Change the units of the $x_i$ so that the cone widens, and its dual narrows by as much. Half way, the two meet: that cone is its own dual. Slide the widening to 0.5 to see it.`,
];

const PRIMAL = '#5b93cf';
const DUAL = '#e07a52';
const FLATTENING = 0.85;

function Content() {
  const [beta, setBeta] = useState(0.25);
  const [power, setPower] = useState(0);
  const widened = (by: number) => (x1: number, x2: number) =>
    FLATTENING * mean(beta, x1 / beta ** by, x2 / (1 - beta) ** by);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <ConeScene
        label="The power cone and its dual"
        surfaces={[
          { colour: PRIMAL, height: widened(power) },
          { colour: DUAL, height: widened(1 - power) },
        ]}
      />
      <figcaption aria-live="polite">
        {power === 0.5
          ? 'The widened cone and its dual coincide.'
          : 'The cone is the inner one, in blue. Its dual is the outer, in orange.'}
      </figcaption>
      <Dial label="w₁" value={beta} range={[0.05, 0.95, 0.025]} onChange={setBeta} />
      <Dial label="Widening" value={power} range={[0, 0.5, 0.025]} onChange={setPower} />
    </NoteBody>
  );
}

export const dualCone: Note = {
  name: 'dual-cone',
  title: 'The dual cone',
  summary: 'The same shape, wider, and self-dual half way.',
  Content,
};
