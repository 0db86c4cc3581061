/** One measurement. It meets its target when it is at most `limit`. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  limit?: number;
}

/** The measurements of one group, by the names under which each can be run alone. */
export type Parts = Record<string, () => Figure[] | Promise<Figure[]>>;
