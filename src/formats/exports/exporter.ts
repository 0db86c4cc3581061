import type { Goal, Tower } from '../../tower/tower.ts';

/** One text format that a tower can be written in. */
export interface Exporter {
  /** For the command line. */
  readonly name: string;
  readonly title: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
  /** Throws an InputError if the format cannot hold this tower, as a model cannot hold an unfinished one. */
  write(tower: Tower, goal?: Goal): string;
}
