import * as v from 'valibot';
import { InputError } from '../cone/input-error.ts';

/** A JSON format that names itself and its version. */
export interface Format<T> {
  readonly name: string;
  /** For messages: "saved game". */
  readonly noun: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, T>;
}

export const writeVersioned = <T extends object>({ name, version }: Format<T>, content: T): string =>
  `${JSON.stringify({ format: name, version, ...content }, undefined, 2)}\n`;

function parsed(text: string, noun: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const cause = text.trim() === '' ? 'it is empty' : 'it is not JSON, or it was cut short';
    throw new InputError(`This is not a whole ${noun}: ${cause}.`);
  }
}

export function readVersioned<T>({ name, noun, version, schema }: Format<T>, text: string): T {
  const json = parsed(text, noun);
  if (!v.is(v.object({ format: v.literal(name), version: v.number() }), json))
    throw new InputError(`This is not a ${noun} of Tower Tycoon.`);
  if (json.version > version)
    throw new InputError(`This ${noun} was made by a newer version of Tower Tycoon than this one.`);
  const result = v.safeParse(schema, json);
  if (result.success) return result.output;
  throw new InputError(`This ${noun} is damaged: “${v.getDotPath(result.issues[0])}” is missing or wrong.`);
}
