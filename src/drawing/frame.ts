/** Where a picture is shown. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The least scale at which it can be read, and the most that is worth using. */
  readonly legible: number;
  readonly largest: number;
  /** For a room, which can read nothing below the legible scale, even if it would show more. */
  readonly isProjected?: boolean;
}
