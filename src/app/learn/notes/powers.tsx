import { useState } from 'react';
import { coprime } from '../../../cone/weights.ts';
import { conesText, tuple } from '../../../formats/decomposition.ts';
import { magnitude } from '../../../formats/figures.ts';
import { powersOfTwoCount } from '../../../strategies/powers-of-two.ts';
import type { Note } from './note.ts';
import { Dial, NoteBody, samples } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`A power is a cone with one variable set to 1: $s \ge |x|^3$ is $1^2 \cdot s \ge |x|^3$, with the weights $(2, 1)$. For any $p \ge 1$, the weights of $s \ge |x|^p$ are $(p - 1, 1)$. A $p$-norm takes one such cone for each entry.`,
  String.raw`A tower needs whole weights, so $p$ must be a fraction. Each cone can at most double the sum of the weights. So a sum of 8 takes three cones, and one of 16 takes four. For two weights on a simple base, the recipe of powers of two needs no more than that.`,
  String.raw`Each decimal digit of $p$ therefore costs a little over three cones. Well-chosen fractions buy about two digits for as much: 355/113 gives $\pi$ to six decimals in nine cones.`,
];

function costOf(p: number, digits: number): string {
  const unit = 10n ** BigInt(digits);
  const alpha = coprime([BigInt(Math.round(p * Number(unit))) - unit, unit]);
  return `${tuple(alpha)} and ${conesText(powersOfTwoCount(alpha.filter(Boolean), false))}`;
}

function Content() {
  const [p, setP] = useState(2.5);
  const [digits, setDigits] = useState(2);
  const quadrant = samples(40).map((share) => [share ** (1 / p), (1 - share) ** (1 / p)]);
  const ball = [
    [1, 1],
    [1, -1],
    [-1, -1],
    [-1, 1],
  ].flatMap(([a, b], i) =>
    (i % 2 ? quadrant.toReversed() : quadrant).map(([x, y]) => [380 + 95 * a * x, 130 + 95 * b * y]),
  );
  const curve = Array.from({ length: 81 }, (_, i) => (i - 40) / 30).map((x) => [
    125 + 75 * x,
    Math.max(20, 225 - 95 * Math.abs(x) ** p),
  ]);
  const rounded = Math.PI.toFixed(digits);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <svg
        viewBox="0 0 500 260"
        role="img"
        aria-label="The region above a power, and the unit ball of the p-norm"
      >
        <path d={`M25,20L${curve.join('L')}L225,20z`} fill="#77aadd" />
        <path d={`M${ball.join('L')}z`} fill="#44bb99" />
        <path d="M15,225H235M125,15V230M270,130H490M380,20V230" stroke="var(--quiet)" />
        <text x={125} y={252} textAnchor="middle">
          s ≥ |x|ᵖ
        </text>
        <text x={380} y={252} textAnchor="middle">
          ‖x‖ₚ ≤ 1
        </text>
      </svg>
      <Dial label="p" value={p} range={[1, 8, 0.05]} onChange={setP} />
      <p>
        p = {p} takes the weights {costOf(p, 2)}.
      </p>
      <Dial label="Digits of π" value={digits} range={[0, 10, 1]} onChange={setDigits} />
      <p>
        p = {rounded} is off by {magnitude(Math.abs(Math.PI - Number(rounded)))}, and takes{' '}
        {costOf(Math.PI, digits)}.
      </p>
    </NoteBody>
  );
}

export const powers: Note = {
  name: 'powers',
  title: 'Powers and p-norms',
  summary: 'What they are as cones, and what each digit costs.',
  Content,
};
