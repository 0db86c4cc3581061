/** Work in the background, as a control shows it. */
export interface JobState<T> {
  readonly status: 'running' | 'done' | 'failed' | 'cancelled';
  readonly value?: T;
  readonly message?: string;
  /** What an earlier key gave. */
  readonly previous?: T;
}

export interface Job<T> extends JobState<T> {
  cancel(): void;
  retry(): void;
}
