import * as v from 'valibot';
import { InputError, messageOf } from '../cone/input-error.ts';

/** A JSON format that names itself and its version. */
export interface Format<T> {
  readonly name: string;
  /** For messages: "saved game". */
  readonly noun: string;
  readonly version: number;
  /** By version: what makes it the next one. */
  readonly migrations?: Readonly<Record<number, (old: object) => object>>;
  /** Of the latest version. */
  readonly schema: v.GenericSchema<unknown, T>;
}

export const writeVersioned = <T extends object>({ name, version }: Format<T>, content: T): string =>
  `${JSON.stringify({ format: name, version, ...content }, undefined, 2)}\n`;

function parsed(text: string, noun: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // “Unexpected token in JSON at position 17”
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    const cause = text.trim() === '' ? 'it is empty' : `it is not JSON${where}, or it was cut short`;
    throw new InputError(`This is not a whole ${noun}: ${cause}.`);
  }
}

export function readVersioned<T>(
  { name, noun, version, migrations = {}, schema }: Format<T>,
  text: string,
): T {
  const json = parsed(text, noun);
  if (!v.is(v.looseObject({ format: v.literal(name) }), json))
    throw new InputError(`This is not a ${noun} of Tower Tycoon.`);
  if (typeof json.version !== 'number')
    throw new InputError(`This ${noun} is damaged: its version is not a number.`);
  if (json.version > version)
    throw new InputError(`This ${noun} was made by a newer version of Tower Tycoon than this one.`);
  let content: object = json;
  for (let from = json.version; from in migrations; from++) content = migrations[from](content);
  const result = v.safeParse(schema, content);
  if (result.success) return result.output;
  throw new InputError(`This ${noun} is damaged: “${v.getDotPath(result.issues[0])}” is missing or wrong.`);
}
