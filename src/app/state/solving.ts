// Which problem is being solved, and how far its duals have come back.
import { create } from 'zustand';
import { attempt, InputError } from '../../cone/input-error.ts';
import type { Place } from '../../game/link.ts';
import type { Position } from '../../game/position.ts';
import { budget } from '../../solve/gallery/budget.ts';
import { eighthRoot } from '../../solve/gallery/eighth-root.ts';
import { settingFor, type Example, type Numbers, type Setting } from '../../solve/gallery/example.ts';
import { GALLERY } from '../../solve/gallery/index.ts';
import type { SolverName } from '../../solve/solvers/solver.ts';
import { amend, commit, startGame, undo, useGame } from './game.ts';
import { inform } from './notices.ts';
import { showView, usePlace } from './place.ts';

export interface ProblemFile {
  readonly id: number;
  readonly name: string;
  readonly content: string | Uint8Array;
}

interface Solving {
  /** The latest that was opened, and whether it is the problem on the screen. */
  readonly file?: ProblemFile;
  readonly showsFile: boolean;
  /** Unless it is the default: traced for the gallery, Clarabel for a file. */
  readonly solver?: SolverName;
  /** Among the problem's power cones. */
  readonly cone: number;
  /** The number of rules that the duals have come back through. All of them, if absent. */
  readonly step?: number;
  /** The number of rules in the tower that was solved. */
  readonly steps?: number;
}

export const useSolving = create<Solving>(() => ({ showsFile: false, cone: 0 }));

/** A problem with an α of its own holds only while that is the α on the screen. */
export function exampleFor(
  { problem, numbers = {} }: Place,
  position: Position,
): { example: Example; setting: Setting } {
  const chosen = GALLERY.find(({ name }) => name === problem) ?? eighthRoot;
  for (const [example, edits] of [
    [chosen, numbers],
    [chosen, {}],
    [budget, numbers],
  ] as const) {
    const setting = attempt(() => settingFor(example, edits, position));
    if (!(setting instanceof InputError) && setting.alpha.join() === position.alpha.join())
      return { example, setting };
  }
  return { example: budget, setting: settingFor(budget, {}, position) };
}

function adoptAlpha({ alpha }: Setting, apply: typeof commit): void {
  const { position } = useGame.getState();
  if (alpha.join() === position.alpha.join()) return;
  const hasMoves = position.moves.length > 0;
  startGame({ alpha, goal: 'second-order' }, hasMoves ? commit : apply);
  if (hasMoves)
    inform('This problem has an α of its own, which has replaced yours.', { label: 'Undo', run: undo });
}

export function chooseExample(example: Example): void {
  adoptAlpha(settingFor(example, {}, useGame.getState().position), commit);
  usePlace.setState({ problem: example.name, numbers: undefined });
  useSolving.setState({ showsFile: false, solver: undefined, cone: 0, step: undefined });
}

/** A number out of bounds throws an InputError, and changes nothing. */
export function editNumbers(example: Example, edits: Numbers): void {
  const place = usePlace.getState();
  const { position } = useGame.getState();
  const isOwn = place.problem === example.name;
  const numbers = { ...(isOwn && place.numbers), ...edits };
  const keys = Object.keys(edits);
  adoptAlpha(
    settingFor(example, numbers, position),
    isOwn && keys.every((key) => key in (place.numbers ?? {})) ? amend : commit,
  );
  usePlace.setState({ problem: example.name, numbers });
}

export function showFile(): void {
  useSolving.setState({ showsFile: true, solver: undefined, cone: 0, step: undefined });
  showView('solve');
}

export function openProblem(name: string, content: ProblemFile['content']): void {
  useSolving.setState(({ file }) => ({ file: { id: (file?.id ?? 0) + 1, name, content } }));
  showFile();
}

export const leaveFile = (): void => useSolving.setState({ showsFile: false, cone: 0, step: undefined });
