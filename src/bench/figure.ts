/** One measurement. It meets its target when it is at most `limit`. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  limit?: number;
}
