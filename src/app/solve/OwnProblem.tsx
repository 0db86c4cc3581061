import { useState } from 'react';
import { Dialog } from '../shared/Dialog.tsx';
import { chooseFile } from '../shared/transfer.ts';
import { openFile } from '../state/files.ts';
import { openProblem } from '../state/solving.ts';

export function OwnProblem() {
  const [isPasting, setPasting] = useState(false);
  const [text, setText] = useState('');
  return (
    <div className="stack own-problem">
      <h3>Your own problem</h3>
      <div className="row">
        <button type="button" onClick={() => chooseFile(openFile)}>
          Open CBF…
        </button>
        <button type="button" onClick={() => setPasting(true)}>
          Paste…
        </button>
        <small>or drop a file</small>
      </div>
      {isPasting && (
        <Dialog title="Paste a problem in CBF" onClose={() => setPasting(false)}>
          <textarea
            aria-label="The problem in CBF"
            rows={14}
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <div className="row">
            <button
              type="button"
              className="primary"
              onClick={() => (setPasting(false), openProblem('Pasted problem', text))}
            >
              Solve it
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
