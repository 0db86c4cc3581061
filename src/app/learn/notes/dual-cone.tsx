import { useState } from 'react';
import { ConeScene } from './ConeScene.tsx';
import type { Note } from './note.ts';
import { Dial, mean, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`The dual cone holds every $(s, t)$ for which $s^\top x + t z \ge 0$ all over the cone. Each is a plane that has the whole cone on one side, and a solver returns one as its proof that a solution is optimal.`,
  String.raw`With $\beta = \alpha / S$, the dual of a power cone is $\prod (s_i / \beta_i)^{\beta_i} \ge \|t\|$. That is the same cone, with each axis $x_i$ squeezed by $\beta_i$. Call that squeeze $M$.`,
  String.raw`Squeezing a cone stretches its dual. So squeeze the cone only half way, by $M^{1/2}$, and the two meet: the scaled cone is its own dual. Slide the scaling to 0.5 to see it.`,
];

const PRIMAL = '#5b93cf';
const DUAL = '#e07a52';
const FLATTENING = 0.85;

function Content() {
  const [beta, setBeta] = useState(0.25);
  const [power, setPower] = useState(0);
  const squeezed = (by: number) => (x1: number, x2: number) =>
    FLATTENING * mean(beta, x1 / beta ** by, x2 / (1 - beta) ** by);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <ConeScene
        label="The power cone and its dual"
        surfaces={[
          { colour: PRIMAL, height: squeezed(power) },
          { colour: DUAL, height: squeezed(1 - power) },
        ]}
      />
      <figcaption aria-live="polite">
        {power === 0.5
          ? 'The scaled cone and its dual coincide.'
          : 'The cone is the inner one, in blue. Its dual is the outer, in orange.'}
      </figcaption>
      <Dial label="α₁ / S" value={beta} range={[0.05, 0.95, 0.025]} onChange={setBeta} />
      <Dial label="Scaling" value={power} range={[0, 0.5, 0.025]} onChange={setPower} />
    </NoteBody>
  );
}

export const dualCone: Note = {
  name: 'dual-cone',
  title: 'The dual cone',
  summary: 'The same shape, scaled, and self-dual half way.',
  Content,
};
