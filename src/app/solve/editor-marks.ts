// What the editor draws over a model: its keywords, the line of a mistake, and the terms that lead to cones.
import { forEachDiagnostic } from '@codemirror/lint';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type DecorationSet } from '@codemirror/view';
import type { Summary } from '../engine/summary.ts';
import { chooseCone } from '../state/solving.ts';

const words = new MatchDecorator({
  // "# a comment", or a keyword that starts its line, such as "let" or "subject to".
  regexp: /#.*|^\s*(?:let|m(?:ax|in)(?:imi[sz]e)?|subject to|such that|s\.t\.)(?!\w)/gi,
  decoration: ([found]) => Decoration.mark({ class: found.startsWith('#') ? 'comment' : 'keyword' }),
});

const keywords = ViewPlugin.define(
  (view) => ({
    marks: words.createDeco(view),
    update(update) {
      this.marks = words.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const faultyLines = EditorView.decorations.of(({ state }) => {
  const starts: number[] = [];
  forEachDiagnostic(state, (_, from) => starts.push(state.doc.lineAt(from).from));
  return Decoration.set(starts.map((start) => Decoration.line({ class: 'faulty' }).range(start)));
});

export const showTerms = StateEffect.define<Summary | undefined>();

/** A p-norm has a cone for each entry, and leads to the one that is shown or else the first. */
function termMarks(summary: Summary | undefined, length: number): DecorationSet {
  const byStart = new Map<number, { index: number; to: number }>();
  for (const { index, origin } of summary?.listed ?? []) {
    if (origin && (!byStart.has(origin.from) || index === summary!.cone!.index))
      byStart.set(origin.from, { index, to: origin.from + origin.text.length });
  }
  const marks = [...byStart]
    .filter(([from, { to }]) => from < to && to <= length)
    .map(([from, { index, to }]) =>
      Decoration.mark({
        class: index === summary!.cone!.index ? 'curved shown' : 'curved',
        attributes: { 'data-index': String(index), title: 'Click to see its cone, tower and duals' },
      }).range(from, to),
    );
  return Decoration.set(marks, true);
}

const terms = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const shown = effects.find((effect) => effect.is(showTerms));
    return shown ? termMarks(shown.value, newDoc.length) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const clicks = EditorView.domEventHandlers({
  click({ target }) {
    const index = (target as Element).closest<HTMLElement>('.curved:not(.shown)')?.dataset.index;
    if (index !== undefined) chooseCone(Number(index));
  },
});

export const editorMarks: Extension = [keywords, faultyLines, terms, clicks];
