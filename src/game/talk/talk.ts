export const MAX_SCENES = 60;
export const MAX_TITLE = 80;
export const MAX_CAPTION = 400;

export interface Scene {
  readonly title: string;
  /** Plain text, with TeX between dollar signs. */
  readonly caption: string;
  /** What is on the screen. */
  readonly link: string;
  /** It starts before its first move, or its first dual, and is stepped through. Otherwise it is a still. */
  readonly steps: boolean;
  /** Once its tower is shown, the proof that no smaller one exists runs live. */
  readonly proves: boolean;
}

export interface Talk {
  readonly title: string;
  readonly scenes: readonly Scene[];
}
