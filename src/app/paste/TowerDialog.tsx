import './paste.css';
import { useEffect, useRef, useState } from 'react';
import { conesText } from '../../formats/decomposition.ts';
import { shortTuple } from '../../game/describe.ts';
import { readMoves } from '../../game/moves.ts';
import { typeset } from '../../tower/maths-text.ts';
import type { Pasted } from '../engine/jobs/paste.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { JobStatus } from '../shared/JobStatus.tsx';
import { commit } from '../state/game.ts';
import { usePasted } from '../state/pasting.ts';
import { showDialog, showView } from '../state/place.ts';

const EXAMPLE = 'u1*u2 >= z^2\nx2*u2 >= u1^2\nx3*u3 >= u2^2\nx1*u1 >= u3^2';
const MOST_NAMES = 8;
const MOST_NOTES = 3;

function open({ subject, base, goal, moves }: Pasted): void {
  commit({ ...subject, base, goal, moves: readMoves(moves) });
  showView('play');
  showDialog();
}

function Finding({ pasted }: { pasted: Pasted }) {
  const { subject, base, goal, count, names, unfinished, notes } = pasted;
  const inputs = names?.x.map((name) => typeset(name, true));
  return (
    <>
      <p>
        <strong>{unfinished ? 'Right so far' : 'Verified'}:</strong> {conesText(count)} for α ={' '}
        {shortTuple(subject.alpha)}, on a {base} base. {unfinished}
        {goal === 'power-chain' && 'Some are 3-D power cones, so the game will aim for those.'}
      </p>
      {names && inputs && (
        <p>
          The inputs are {inputs.slice(0, MOST_NAMES).join(', ')}
          {inputs.length > MOST_NAMES && ', …'}, and the base is {typeset(names.z, true)}.
          {!subject.names && ' The game calls them x₁, x₂, … and z.'}
        </p>
      )}
      {notes.slice(0, MOST_NOTES).map((note) => (
        <small key={note}>{note}</small>
      ))}
    </>
  );
}

export default function TowerDialog() {
  const { text } = usePasted();
  const [isEdited, setEdited] = useState(false);
  const isEmpty = text.trim() === '';
  const job = useJob(lanes.chores, text, async (engine) => (isEmpty ? undefined : engine.readPasted(text)));
  const pasted = job.value;
  const openRef = useRef<HTMLButtonElement>(null);
  const textRef = useRef<HTMLTextAreaElement>(null);
  // After a paste that verifies, Enter opens it.
  useEffect(() => {
    if (!isEdited) (pasted ? openRef : textRef).current?.focus();
  }, [pasted, isEdited]);
  return (
    <Dialog title="A tower from a paper" onClose={() => showDialog()}>
      <textarea
        ref={textRef}
        className="pasted-tower"
        aria-label="The tower’s inequalities"
        aria-invalid={job.status === 'failed'}
        placeholder={EXAMPLE}
        rows={8}
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => (setEdited(true), usePasted.setState({ text: target.value }))}
      />
      <div className="pasted-finding stack" aria-live="polite">
        {isEmpty && (
          <p>Paste its inequalities in any names, as plain text or LaTeX. Its α will be worked out.</p>
        )}
        {job.status === 'failed' ? (
          <p className="fault" role="alert">
            {job.message}
          </p>
        ) : (
          !isEmpty && <JobStatus job={job} doing="Verifying" />
        )}
        {pasted && <Finding pasted={pasted} />}
      </div>
      <div className="row">
        <button
          ref={openRef}
          type="button"
          className="primary"
          disabled={!pasted}
          onClick={() => open(pasted!)}
        >
          Open as a game
        </button>
      </div>
    </Dialog>
  );
}
