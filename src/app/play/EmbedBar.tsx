import { ExternalLink } from 'lucide-react';
import { Stepper } from '../shared/Stepper.tsx';
import { useGame } from '../state/game.ts';
import { addressOf, currentLink } from '../state/links.ts';
import { usePlace } from '../state/place.ts';
import { scrubTo, togglePlayback, useIsPlaying } from '../state/playback.ts';
import { PictureSwitch } from '../tree/PictureSwitch.tsx';

/** All the controls that an embedded stage has. */
export function EmbedBar() {
  const { position, at } = useGame();
  const isPlaying = useIsPlaying();
  // The link below holds the picture too.
  usePlace();
  return (
    <div className="timeline">
      <Stepper
        noun="move"
        at={at}
        length={position.moves.length}
        isPlaying={isPlaying}
        onSeek={scrubTo}
        onToggle={togglePlayback}
      />
      <PictureSwitch />
      <a
        className="button"
        href={addressOf(currentLink())}
        target="_blank"
        rel="noreferrer"
        title="Open in Tower Tycoon"
      >
        <ExternalLink aria-hidden />
        <span className="unseen">Open in Tower Tycoon</span>
      </a>
    </div>
  );
}
