import type { Inequality } from '../../notation/inequality.ts';
import type { Picture } from '../../game/link.ts';
import type { Goal, Tower } from '../../tower/tower.ts';

export interface ExportOptions {
  /** For the formats that draw. Without it, they draw the tree of steps. */
  readonly picture?: Picture;
  /** What was typed, if α came from an inequality. A model then enforces exactly that. */
  readonly inequality?: Inequality;
  /** α only approximates what was typed. */
  readonly approximate?: boolean;
}

/** One text format that a tower can be written in. */
export interface Exporter {
  /** For the command line. */
  readonly name: string;
  readonly title: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
  /** Throws an InputError if the format cannot hold this tower, as a model cannot hold an unfinished one. */
  write(tower: Tower, goal?: Goal, options?: ExportOptions): string;
}
