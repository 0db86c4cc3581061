// The JSON of `decompose`, or only its list of cones.
import * as v from 'valibot';
import { InputError, messageOf } from '../../cone/input-error.ts';
import { BASES, coprime } from '../../cone/weights.ts';
import { readAlpha, readWeights } from '../read-alpha.ts';
import { plainName } from './cone.ts';
import { checkConeCount, type WrittenCone, type WrittenTower } from './written.ts';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(200));
const written = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform((entry) => String(entry)),
);
/** 7, but not 0, -3 or 1.5. */
const weight = v.pipe(
  written,
  v.regex(/^[1-9]\d{0,99}$/),
  v.transform((digits) => BigInt(digits)),
);

const SCHEMA = v.object({
  alpha: v.optional(v.union([v.string(), v.array(written)])),
  base: v.optional(v.picklist(BASES)),
  cones: v.nullable(v.array(v.pipe(v.array(name), v.minLength(2), v.maxLength(3)))),
  weights: v.optional(v.array(v.array(weight))),
  names: v.optional(v.object({ x: v.array(name), z: name })),
});

const WANTED: Record<string, string> = {
  alpha: 'a list of weights',
  base: '“norm” or “simple”',
  cones: 'a list of cones, each of two or three names',
  weights: 'a list of positive whole numbers for each cone',
  names: 'a list x of names, and a name z',
};

function parsed(text: string): v.InferOutput<typeof SCHEMA> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`This is not the JSON of one tower. ${messageOf(error)}`);
  }
  const result = v.safeParse(SCHEMA, Array.isArray(value) ? { cones: value } : value);
  if (result.success) return result.output;
  const key = String(result.issues[0].path?.[0].key ?? 'cones');
  throw new InputError(`In the JSON of a tower, “${key}” must be ${WANTED[key]}.`);
}

export function readJsonTower(text: string): WrittenTower {
  const { alpha: stated, base, cones: lists, weights, names } = parsed(text);
  if (!lists) throw new InputError('This tower was only counted, so it has no cones.');
  checkConeCount(lists.length);
  const reading = typeof stated === 'string' ? readAlpha(stated) : stated && readWeights(stated);
  const alpha = reading?.alpha;
  const cones = lists.map((list, i): WrittenCone => {
    const left = list.slice(0, -1).map(plainName);
    const exponents = weights ? coprime(weights[i] ?? []) : left.map(() => 1n);
    if (exponents.length !== left.length)
      throw new InputError(
        `Cone ${i + 1} needs one weight for each of the ${left.length} on its left-hand side.`,
      );
    const terms = left.map((name, j) => ({ name, weight: exponents[j] }));
    return {
      terms,
      base: plainName(list.at(-1)!),
      form: left.length === 1 ? 'bars' : 'even',
      place: `Cone ${i + 1}`,
    };
  });
  if (cones.length === 0 && alpha && base === 'simple') {
    // x ≥ z is linear, and is not listed.
    const terms = [{ name: `x${alpha.findIndex(Boolean) + 1}`, weight: 1n }];
    cones.push({ terms, base: 'z', form: 'bare', place: 'The bound x ≥ z' });
  }
  return { cones, nonnegative: [], alpha, base, names, notes: reading?.approximate ? reading.notes : [] };
}
