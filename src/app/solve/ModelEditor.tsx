import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, Transaction, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { isCbf } from '../../formats/cbf/is-cbf.ts';
import { checkLength, MAX_MODEL_LENGTH } from '../../notation/model/limits.ts';
import type { Mistake } from '../engine/solve-request.ts';
import type { Summary } from '../engine/summary.ts';
import { openFile } from '../state/files.ts';
import { warn } from '../state/notices.ts';
import { openProblem } from '../state/solving.ts';
import { editorMarks, showTerms } from './editor-marks.ts';

/** The change came from a slider or a link, not from the keyboard. */
const fromOutside = Annotation.define<true>();

/** CBF and files are other problems, not pieces of this one. */
const otherProblems = EditorView.domEventHandlers({
  paste({ clipboardData }) {
    const text = clipboardData?.getData('text/plain') ?? '';
    if (isCbf(text)) openProblem('Pasted problem', text);
    return isCbf(text);
  },
  drop({ dataTransfer }) {
    const file = dataTransfer?.files[0];
    if (file) void openFile(file);
    return file !== undefined;
  },
});

const limit = EditorState.changeFilter.of((change) => {
  const { newDoc, startState } = change;
  if (newDoc.length <= Math.max(MAX_MODEL_LENGTH, startState.doc.length) || change.annotation(fromOutside))
    return true;
  const refusal = orRefusal(() => checkLength(newDoc.toString()));
  if (refusal instanceof InputError) warn(refusal);
  return false;
});

const EXTENSIONS: Extension = [
  lineNumbers(),
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  placeholder('maximize sqrt(x * y)\nsubject to\n  budget: x + 2y <= 10'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'The model', tabindex: '0' }),
  editorMarks,
  otherProblems,
  limit,
];

/** The least replacement that turns one text into the other, so that the cursor and the scroll stay. */
function difference(old: string, text: string) {
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  while (from < shorter && old[from] === text[from]) from++;
  let tail = 0;
  while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

interface Props {
  readonly text: string;
  readonly mistake?: Mistake;
  /** The answer to this very text. */
  readonly summary?: Summary;
  onChange(text: string): void;
}

export default function ModelEditor({ text, mistake, summary, onChange }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const tell = useEffectEvent(onChange);
  const firstText = useEffectEvent(() => text);
  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((change) => change.annotation(fromOutside)))
        tell(state.doc.toString());
    });
    const view = new EditorView({
      doc: firstText(),
      extensions: [EXTENSIONS, listener],
      parent: host.current!,
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current!;
    const old = view.state.doc.toString();
    const annotations = [fromOutside.of(true), Transaction.addToHistory.of(false)];
    if (old !== text) view.dispatch({ changes: difference(old, text), annotations });
  }, [text]);

  useEffect(() => {
    const view = editor.current!;
    const within = (at: number) => Math.min(at, view.state.doc.length);
    const marked = mistake && { ...mistake, from: within(mistake.from), to: within(mistake.to) };
    view.dispatch(setDiagnostics(view.state, marked ? [{ ...marked, severity: 'error' }] : []));
  }, [mistake]);

  useEffect(() => {
    if (summary || mistake) editor.current!.dispatch({ effects: showTerms.of(summary) });
  }, [summary, mistake]);

  return <div className="model-editor" ref={host} />;
}
