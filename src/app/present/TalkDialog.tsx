import './talk.css';
import { useEffect, useState } from 'react';
import { counted, grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { writeTalk } from '../../game/talk/file.ts';
import { packTalk } from '../../game/talk/packed.ts';
import { MAX_TITLE, type Scene, type Talk } from '../../game/talk/talk.ts';
import { TOUR } from '../../game/talk/tour.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { Menu, type MenuItem } from '../shared/Menu.tsx';
import { download } from '../shared/transfer.ts';
import { copy } from '../state/clipboard.ts';
import { LONGEST_SHARED_LINK } from '../state/files.ts';
import { addressOf } from '../state/links.ts';
import { showDialog } from '../state/place.ts';
import { startTalk } from './presenter.ts';
import { SceneEditor } from './SceneEditor.tsx';
import { discardTalk, editTalk, EMPTY_TALK, refreshShelf, shelve, useShelf } from '../state/shelf.ts';

interface Status {
  readonly text: string;
  readonly isFault?: boolean;
  undo?(): void;
}

const nameOf = (talk: Talk): string => talk.title || 'Untitled talk';

function save(talk: Talk): void {
  // "Power cones, part 2" is saved as power-cones-part-2.talk.json.
  const words = talk.title.toLowerCase().match(/[\p{L}\d]+/gu) ?? ['my'];
  download(`${words.join('-')}.talk.json`, writeTalk(talk), 'application/json');
}

function linkStatus(address: string): Status | undefined {
  if (address.length <= LONGEST_SHARED_LINK) return undefined;
  return {
    text: `The link has ${grouped(address.length)} characters. Mail and chat may cut it: a file is safer.`,
  };
}

export default function TalkDialog() {
  const { talks, added } = useShelf();
  const [talk = EMPTY_TALK, ...others] = talks;
  const [status, setStatus] = useState<Status>();
  const isEmpty = talk.scenes.length === 0;
  useEffect(refreshShelf, []);

  const edit = (change: (talk: Talk) => Talk, then?: Status) => {
    const fault = orRefusal(() => editTalk(change));
    setStatus(fault instanceof InputError ? { text: fault.message, isFault: true } : then);
  };
  const editScenes = (change: (scenes: readonly Scene[]) => Scene[], then?: Status) =>
    edit((old) => ({ ...old, scenes: change(old.scenes) }), then);
  const remove = (scene: Scene, i: number) =>
    editScenes((scenes) => scenes.toSpliced(i, 1), {
      text: `Scene ${i + 1} is removed.`,
      undo: () => editScenes((scenes) => scenes.toSpliced(i, 0, scene)),
    });
  const switchTo = (other: Talk) => {
    shelve(other);
    setStatus(undefined);
  };
  const discard = () => {
    discardTalk();
    setStatus({ text: `“${nameOf(talk)}” is deleted.`, undo: () => switchTo(talk) });
  };
  const copyLink = () => {
    const address = addressOf(`talk=${packTalk(talk)}`);
    setStatus(linkStatus(address));
    void copy(address, 'The link');
  };

  const shelfItems: MenuItem[] = [
    ...others.map((other, i) => ({
      title: `${i + 1}. ${nameOf(other)}`,
      detail: counted(other.scenes.length, 'scene'),
      run: () => switchTo(other),
    })),
    { title: 'New talk', run: () => switchTo(EMPTY_TALK) },
    { title: 'A copy of the tour', run: () => switchTo(TOUR) },
    ...(isEmpty ? [] : [{ title: 'Delete this talk', run: discard }]),
  ];

  return (
    <Dialog title="My talk" onClose={() => showDialog()}>
      <div className="row talk-head">
        <input
          aria-label="The talk’s title"
          placeholder="Untitled talk"
          maxLength={MAX_TITLE}
          value={talk.title}
          onChange={({ target }) => edit((old) => ({ ...old, title: target.value }))}
        />
        <Menu items={shelfItems}>Other talks</Menu>
      </div>
      <ol className="scenes scrolls">
        {talk.scenes.map((scene, i) => (
          <SceneEditor
            key={i}
            scene={scene}
            index={i}
            isLast={i === talk.scenes.length - 1}
            isNew={scene === added}
            onChange={(changes) => editScenes((scenes) => scenes.with(i, { ...scene, ...changes }))}
            onMove={(by) => editScenes((scenes) => scenes.toSpliced(i, 1).toSpliced(i + by, 0, scene))}
            onRemove={() => remove(scene, i)}
            onPresent={() => startTalk(talk, i)}
          />
        ))}
        <li className="quiet">
          For {isEmpty ? 'a first' : 'another'} scene, close this, put what you want to show on the screen,
          and choose <i>Add this as a scene</i> under the projector screen in the top bar. The talk is kept in
          this browser.
        </li>
      </ol>
      <div className="row">
        <button type="button" className="primary" disabled={isEmpty} onClick={() => startTalk(talk)}>
          Start the talk
        </button>
        <button type="button" disabled={isEmpty} onClick={copyLink}>
          Copy its link
        </button>
        <button type="button" disabled={isEmpty} onClick={() => save(talk)}>
          Save as a file
        </button>
        <p role="status" className={status?.isFault ? 'fault' : undefined}>
          {status?.text}{' '}
          {status?.undo && (
            <button type="button" className="link" onClick={status.undo}>
              Undo
            </button>
          )}
        </p>
      </div>
    </Dialog>
  );
}
