// Reads a tower from a paper, or from our own text, LaTeX or JSON. docs/pasted-towers.md lists the forms.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import type { Base } from '../../cone/weights.ts';
import { parseStatement } from '../expression/parse.ts';
import type { Expression } from '../expression/syntax.ts';
import { readAlpha } from '../read-alpha.ts';
import { coneOf, plainName } from './cone.ts';
import { readJsonTower } from './json.ts';
import { plainMaths } from './latex.ts';
import { statementsOf, type Piece } from './statements.ts';
import { checkConeCount, MAX_TOWER_TEXT, type WrittenCone, type WrittenTower } from './written.ts';

/** {"cones": … or [["x1", … */
const JSON_START = /^\s*(?:\{\s*"|\[\s*\[\s*")/;
/** A line round the JSON that is none of it: ```json, // a comment. */
const WRAPPING = /^[^\S\n]*(?:```|\/\/|#).*/gm;
/** From # or % to the end of the line, but not \%. */
const COMMENT = /(?<!\\)[#%].*/g;
/** α = (3, 5, 6), with what follows it in our heading: ", norm base, best: 4 cones, proved minimal". */
const STATED_ALPHA = /(?:α|\\?alpha) ?= ?[([]([^()[\]\n]*)[)\]](?:, \w+ base, .*)?/;
/** "simple base", as in our heading. */
const STATED_BASE = /\b(norm|simple) base\b/i;
/** "if and only if", "iff", ⇔. */
const EQUIVALENCE = /if and only if|\biff\b|[⇔⟺]|<=>|(?:Longl|L)eftrightarrow/;

const isZero = (node: Expression): boolean => node.kind === 'number' && Number(node.digits) === 0;

/** The names in the x, y of x, y ≥ 0. */
function namesIn(node: Expression): string[] {
  if (node.kind === 'name') return [plainName(node.name)];
  if (node.kind === 'list') return node.items.flatMap(namesIn);
  // A factor such as x − 1, which its cone holds ≥ 0 anyway.
  return [];
}

/** x_1, \dots, x_n \geq 0, or x_i \geq 0 for i = 1…n, which every cone implies. */
const SWEEPING_SIGN = /(?:dots|…|\.\.\.).*(?:>=|≥|\\geq?) ?0$/;

function sidesOf({ text }: Piece): [larger: Expression, smaller: Expression][] {
  if (SWEEPING_SIGN.test(text)) return [];
  const { sides, signs } = parseStatement(text);
  return signs.map((sign, i) => {
    if (sign === '>=') return [sides[i], sides[i + 1]];
    if (sign === '<=') return [sides[i + 1], sides[i]];
    throw new InputError(`${quoted(text)} is no inequality. Write a cone as a*b >= c^2.`);
  });
}

function readLines(source: string): WrittenTower {
  // Any line ending, such as \r\n, becomes \n.
  const text = source.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(COMMENT, '');
  const stated = STATED_ALPHA.exec(text);
  const reading = stated ? readAlpha(stated[1]) : undefined;
  const { statements, skipped } = statementsOf(plainMaths(text.replace(STATED_ALPHA, '')));
  checkConeCount(statements.length);
  const cones: WrittenCone[] = [];
  const nonnegative: string[] = [];
  const notes = reading?.approximate ? [...reading.notes] : [];
  for (const statement of statements) {
    const place = `Line ${statement.line}, ${quoted(statement.text)},`;
    const outcome = orRefusal(() => {
      for (const [larger, smaller] of sidesOf(statement)) {
        if (isZero(smaller)) nonnegative.push(...namesIn(larger));
        else cones.push(coneOf(larger, smaller, place, (note) => notes.push(note)));
      }
    });
    if (outcome instanceof InputError)
      throw outcome.message.startsWith(place)
        ? outcome
        : new InputError(`Line ${statement.line}: ${outcome.message}`);
  }
  const [first, ...others] = skipped;
  const more = others.length > 0 ? `, as were ${others.length} more` : '';
  if (first) notes.push(`${quoted(first.text)} on line ${first.line} has no ≥ or ≤, and was skipped${more}.`);
  const base = STATED_BASE.exec(text)?.[1].toLowerCase() as Base | undefined;
  return { cones, nonnegative, alpha: reading?.alpha, base, opensWithClaim: EQUIVALENCE.test(text), notes };
}

/** What cannot be read throws an InputError that names its line. */
export function readWritten(text: string): WrittenTower {
  if (text.length > MAX_TOWER_TEXT)
    throw new InputError(`This text is too long for a tower: the limit is ${MAX_TOWER_TEXT / 1e6} MB.`);
  const bare = text.replace(WRAPPING, '');
  const written = JSON_START.test(bare) ? readJsonTower(bare.trim()) : readLines(bare);
  if (written.cones.length > 0) return written;
  throw new InputError('No cone was found. Write one on each line, as in u1*u2 >= z^2 or u >= |z|.');
}
