import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { IconButton } from './IconButton.tsx';

interface Props {
  /** What is stepped through: "move". */
  readonly noun: string;
  readonly at: number;
  readonly length: number;
  readonly isPlaying: boolean;
  onSeek(at: number): void;
  onToggle(): void;
}

/** Step, play and scrub. */
export function Stepper({ noun, at, length, isPlaying, onSeek, onToggle }: Props) {
  return (
    <div className="stepper" role="group" aria-label={`The ${noun}s`}>
      <IconButton
        icon={ChevronFirst}
        label={`Before the first ${noun}`}
        className="roomy"
        disabled={at === 0}
        onClick={() => onSeek(0)}
      />
      <IconButton
        icon={ChevronLeft}
        label={`Previous ${noun}`}
        disabled={at === 0}
        onClick={() => onSeek(at - 1)}
      />
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : `Play the ${noun}s`}
        disabled={length === 0}
        onClick={onToggle}
      />
      <IconButton
        icon={ChevronRight}
        label={`Next ${noun}`}
        disabled={at === length}
        onClick={() => onSeek(at + 1)}
      />
      <IconButton
        icon={ChevronLast}
        label={`Last ${noun}`}
        className="roomy"
        disabled={at === length}
        onClick={() => onSeek(length)}
      />
      <input
        type="range"
        aria-label={`Scrub the ${noun}s`}
        aria-valuetext={`${noun} ${at} of ${length}`}
        max={length}
        value={at}
        disabled={length === 0}
        onChange={({ target }) => onSeek(target.valueAsNumber)}
      />
      <span className="quiet figures">
        {at} / {length}
      </span>
    </div>
  );
}
