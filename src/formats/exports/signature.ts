// A typed inequality as a function of the user's variables, in what Python and Julia have in common.
import type { Inequality } from '../../notation/inequality.ts';
import { linearText } from './frame.ts';
import { distinct, wrapped } from './model.ts';

export interface Signature {
  readonly parameters: readonly string[];
  /** The code for each input of the model, and for each entry of its base. */
  readonly x: readonly string[];
  readonly z: readonly string[];
  /** Lines for the function's documentation. */
  readonly usage: readonly string[];
}

/** x[1] as x_1. Python takes two names for one if NFKC does, as with ℓ and l. */
function identifierOf(name: string): string {
  const word = name
    .normalize('NFKC')
    // The brackets of x[1].
    .replace(/[^\p{ID_Continue}]+|[^\p{L}\d_]+/gu, '_')
    .replace(/^_+|_+$/g, '');
  return /^\p{L}/u.test(word) ? word : `v${word}`;
}

/** A name that is `reserved` gets an underscore: lambda_. `asVector` wraps a base that may be a list. */
export function signatureOf(
  { variables, x, assumed, z, vector }: Inequality,
  reserved: readonly string[],
  asVector = (name: string) => name,
): Signature {
  const parameters = distinct(variables.map(identifierOf), '_', reserved);
  const nameOf = (name: string) => parameters[variables.indexOf(name)];
  const renamed = variables.flatMap((name, i) =>
    name === parameters[i] ? [] : `${parameters[i]} stands for ${name}.`,
  );
  const usage = [
    'Each argument is a scalar: an affine expression or a number.',
    ...(vector ? [`${nameOf(z[0].terms[0].name)} may also be a vector.`] : []),
    ...renamed,
  ];
  return {
    parameters,
    x: [...x, ...assumed].map((factor) => linearText(factor, nameOf)),
    z: z.map((entry) => linearText(entry, (name) => (vector ? asVector(nameOf(name)) : nameOf(name)))),
    usage: wrapped(usage.join(' ')),
  };
}
