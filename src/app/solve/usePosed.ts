import { useEffect, useMemo } from 'react';
import type { KeptFile } from '../../game/kept-file.ts';
import { LINE_BREAK } from '../../notation/model/mistake.ts';
import type { Example, Numbers } from '../../solve/gallery/example.ts';
import { modelOf, renamed } from '../../solve/gallery/model.ts';
import { usePosition } from '../state/game.ts';
import { usePlace } from '../state/place.ts';
import { fetchFile, useProblemFiles } from '../state/problem-files.ts';
import { exampleFor, exampleNamed } from '../state/solving.ts';

export interface PosedModel {
  readonly text: string;
  /** The problem of the gallery that it is, or began as. */
  readonly example?: Example;
  /** Present while it differs from that problem in no more than these. */
  readonly numbers?: Numbers;
}

export interface PosedFile {
  readonly id: string;
  /** Undefined while it is fetched, and null if this browser does not have it. */
  readonly file?: KeptFile | null;
}

export type Posed = PosedModel | PosedFile;

/** The problem that the place names. */
export function usePosed(): Posed {
  const { problem, numbers, model, file: id } = usePlace();
  const position = usePosition();
  const file = useProblemFiles((files) => (id === undefined ? undefined : files.get(id)));
  useEffect(() => {
    if (id !== undefined && file === undefined) void fetchFile(id);
  }, [id, file]);
  return useMemo(() => {
    if (id !== undefined) return { id, file };
    // The editor counts a line break as one character.
    if (model !== undefined) return { text: model.replace(LINE_BREAK, '\n'), example: exampleNamed(problem) };
    const { example, numbers: edits } = exampleFor({ view: 'solve', problem, numbers }, position);
    return { text: modelOf(example, edits, position), example, numbers: renamed(example, edits) };
  }, [problem, numbers, model, id, file, position]);
}
