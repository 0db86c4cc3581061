// A problem comes as a model or as CBF, and its content tells which.
import { readModel } from '../notation/model/read.ts';
import { compile, type CompileOptions } from '../solve/model/compile.ts';
import type { Legend } from '../solve/model/legend.ts';
import { isCbf } from './cbf/is-cbf.ts';
import { readCbf, readMixedCbf, textOf, type CbfFile, type Extras } from './cbf/read.ts';

export interface ProblemFile extends CbfFile {
  /** For a model. */
  readonly legend?: Legend;
  /** For CBF that is to be lowered. */
  readonly extras?: Extras;
}

const reader =
  (readAsCbf: (text: string, tolerance?: number) => ProblemFile) =>
  (source: string | Uint8Array, options: CompileOptions = {}): ProblemFile => {
    const text = textOf(source);
    return isCbf(text) ? readAsCbf(text, options.tolerance) : compile(readModel(text), options);
  };

/** A problem to solve. */
export const readProblem = reader(readCbf);

/** A problem to lower, which may have integers and exponential cones too. */
export const readMixedProblem = reader(readMixedCbf);
