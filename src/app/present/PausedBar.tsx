import './present.css';
import { X } from 'lucide-react';
import { IconButton } from '../shared/IconButton.tsx';
import { showDialog } from '../state/place.ts';
import { closeTalk, useTalk } from '../state/talk.ts';
import { CaptionText } from './CaptionText.tsx';
import { resumeTalk } from './presenter.ts';
import { shelve } from '../state/shelf.ts';

/** The way back into a talk that was left. */
export default function PausedBar() {
  const { talk, scene } = useTalk();
  if (!talk) return null;
  const edit = () => {
    shelve(talk);
    showDialog('talk');
  };
  return (
    <aside className="paused" aria-label="The paused talk">
      <p>
        Paused at scene {scene + 1} of {talk.scenes.length}:{' '}
        <CaptionText>{talk.scenes[scene].title}</CaptionText>
      </p>
      <button type="button" className="primary" onClick={resumeTalk}>
        Resume
      </button>
      <button type="button" onClick={edit}>
        Edit
      </button>
      <IconButton icon={X} label="Close the talk" onClick={closeTalk} />
    </aside>
  );
}
