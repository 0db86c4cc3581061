import { ChevronLeft, ChevronRight, Maximize, QrCode, TextCursorInput, X } from 'lucide-react';
import { useSyncExternalStore, type MouseEvent } from 'react';
import { IconButton } from '../shared/IconButton.tsx';
import { showDialog, useScreen } from '../state/place.ts';
import { useTalk } from '../state/talk.ts';
import { advance, fillScreen, jumpTo, retreat, stopPresenting } from './presenter.ts';

function onFullScreenChange(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

const canFillScreen = () => document.fullscreenEnabled && !document.fullscreenElement;

/** A button with the focus would take the space bar for itself. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

function SceneChoice() {
  const { talk, scene } = useTalk();
  if (!talk) return null;
  return (
    <label className="scene-choice figures" title="Go to a scene">
      <span aria-hidden>
        {scene + 1} / {talk.scenes.length}
      </span>
      <select
        aria-label="Scene"
        value={scene}
        onChange={({ target }) => {
          jumpTo(Number(target.value));
          target.blur();
        }}
      >
        {talk.scenes.map(({ title }, i) => (
          <option key={i} value={i}>
            {i + 1}. {title}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Controls() {
  const isEmbedded = useScreen((screen) => screen.isEmbedded);
  const offersFullScreen = useSyncExternalStore(onFullScreenChange, canFillScreen);
  const ask = () => useScreen.setState({ isAsking: true });
  return (
    <span className="controls">
      <IconButton icon={ChevronLeft} label="Previous" onClick={retreat} onMouseDown={keepFocus} />
      <SceneChoice />
      <IconButton icon={ChevronRight} label="Next" onClick={advance} onMouseDown={keepFocus} />
      {!isEmbedded && (
        <>
          <IconButton
            icon={TextCursorInput}
            label="Type an α from the audience (A)"
            className="roomy"
            onClick={ask}
            onMouseDown={keepFocus}
          />
          <IconButton
            icon={QrCode}
            label="QR code (Q)"
            className="roomy"
            onClick={() => showDialog('qr')}
            onMouseDown={keepFocus}
          />
        </>
      )}
      {offersFullScreen && (
        <IconButton icon={Maximize} label="Full screen" className="roomy" onClick={fillScreen} />
      )}
      {!isEmbedded && <IconButton icon={X} label="Stop presenting" onClick={stopPresenting} />}
    </span>
  );
}
