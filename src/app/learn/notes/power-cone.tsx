import { useState } from 'react';
import { Tex } from '../../shared/Tex.tsx';
import { ConeScene } from './ConeScene.tsx';
import type { Note } from './note.ts';
import { Dial, mean, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`Many plans come down to finding the best numbers that obey some inequalities, and a solver does that fast. But most solvers take only two curved forms, $a\,b \ge c^2$ and $a \ge \|c\|$. These are the second-order cones.`,
  String.raw`Real problems have other exponents: a cost that grows as $x^{1.5}$, or an eighth root. Each can be written as a power cone, such as $x_1 x_2^3 \ge |z|^4$ with $x_1, x_2 \ge 0$. Its weights are the exponents on the left, and they add up to the one on the right.`,
  String.raw`Double a point, and it still obeys the inequality. So the shape is a fan of rays: a cone. Equal weights give the solver’s own form, and any others lean it to one side. The game is to build the lopsided shape exactly, from as few of the solver’s cones as you can.`,
];

const CASES = [
  { title: 'Quadratic (1)', beta: 1 },
  { title: 'Rotated, or geometric mean (1, 1)', beta: 0.5 },
  { title: 'Eighth root (1, 7)', beta: 0.125 },
];

function Content() {
  const [beta, setBeta] = useState(0.25);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <ConeScene
        label="The power cone"
        surfaces={[{ colour: '#5b93cf', height: (x1, x2) => mean(beta, x1, x2) }]}
      />
      <Tex display>{`x_1^{${beta}} \\, x_2^{${Number((1 - beta).toFixed(3))}} \\ge |z|`}</Tex>
      <Dial label="Exponent" value={beta} range={[0, 1, 0.025]} onChange={setBeta} />
      <div className="row">
        {CASES.map((special) => (
          <button key={special.title} type="button" onClick={() => setBeta(special.beta)}>
            {special.title}
          </button>
        ))}
      </div>
    </NoteBody>
  );
}

export const powerCone: Note = {
  name: 'power-cone',
  title: 'What a power cone is',
  summary: 'Why it must be rewritten, and how it looks.',
  Content,
};
