// Which problem is being solved, and how far its duals have come back. The place holds both, so the link does too.
import { create } from 'zustand';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import type { Weights } from '../../cone/weights.ts';
import { isCbf } from '../../formats/cbf/is-cbf.ts';
import { readLink, writeLink, type Place } from '../../game/link.ts';
import { atEnd, FIRST_POSITION, type Position } from '../../game/position.ts';
import { MAX_MODEL_LENGTH } from '../../notation/model/limits.ts';
import { decodeText } from '../../notation/text.ts';
import { budget } from '../../solve/gallery/budget.ts';
import { eighthRoot } from '../../solve/gallery/eighth-root.ts';
import type { Example, Numbers } from '../../solve/gallery/example.ts';
import { GALLERY } from '../../solve/gallery/index.ts';
import type { SolverName } from '../../solve/solvers/solver.ts';
import { amend, commit, startGame, undo, useGame } from './game.ts';
import { inform } from './notices.ts';
import { usePlace } from './place.ts';
import { addFile } from './problem-files.ts';
import { recall, store } from './storage.ts';

interface Solving {
  /** Unless it is the default: traced for the gallery, and Clarabel for the user's own. */
  readonly solver?: SolverName;
  /** The number of steps in which the duals on the screen are recovered, once they are known. */
  readonly steps?: number;
}

export const useSolving = create<Solving>(() => ({}));

/** Without a step, the duals have come all the way. */
export const seekRecovery = (step?: number): void => usePlace.setState({ step });

export const chooseCone = (cone: number): void => usePlace.setState({ cone, step: undefined });

/** A model or a file of the user's has nothing to do with the α being played. */
export const isOwnProblem = ({ model, file }: Place): boolean => model !== undefined || file !== undefined;

export const exampleNamed = (name?: string): Example | undefined =>
  GALLERY.find((example) => example.name === name);

const keyOf = (alpha: Weights): string => alpha.filter((weight) => weight > 0n).join();

/** A problem of the gallery with an α of its own holds only while that is the α on the screen. */
export function exampleFor({ problem, numbers = {} }: Place, { alpha }: Position) {
  const example = exampleNamed(problem) ?? eighthRoot;
  const fitting = [numbers, {}].find((edits) => {
    const own = orRefusal(() => example.alpha?.(edits) ?? alpha);
    return !(own instanceof InputError) && keyOf(own) === keyOf(alpha);
  });
  return fitting ? { example, numbers: fitting } : { example: budget, numbers };
}

function adoptAlpha(alpha: Weights | undefined, apply: typeof commit): void {
  const { position } = useGame.getState();
  if (!alpha || alpha.join() === position.alpha.join()) return;
  const hasMoves = position.moves.length > 0;
  startGame({ alpha, goal: 'second-order' }, hasMoves ? commit : apply);
  if (hasMoves)
    inform('This problem has an α of its own, which has replaced yours.', { label: 'Undo', run: undo });
}

/** The model that the user last left for another problem. */
export const formerModel = (): string | undefined => recall('model', readLink)?.model;

function pose(problem: Pick<Place, 'problem' | 'model' | 'file'>): void {
  const { model } = usePlace.getState();
  if (model?.trim()) store('model', writeLink({ ...atEnd(FIRST_POSITION), model }));
  const none = { problem: undefined, numbers: undefined, model: undefined, file: undefined };
  usePlace.setState({
    ...none,
    ...problem,
    view: 'solve',
    note: undefined,
    cone: undefined,
    step: undefined,
  });
  useSolving.setState({ solver: undefined });
}

export function chooseExample(example: Example): void {
  adoptAlpha(example.alpha?.({}), commit);
  pose({ problem: example.name });
}

/** A problem of the gallery that goes through the tower being played. */
export function solvePlayedTower(): void {
  if (isOwnProblem(usePlace.getState())) pose({});
  else usePlace.setState({ view: 'solve', note: undefined });
}

/** A number that leaves the example without an α throws an InputError, and changes nothing. */
export function editNumbers(example: Example, numbers: Numbers): void {
  const { problem, numbers: before = {} } = usePlace.getState();
  const continues = problem === example.name && Object.keys(numbers).every((name) => name in before);
  adoptAlpha(example.alpha?.(numbers), continues ? amend : commit);
  usePlace.setState({ problem: example.name, numbers });
}

/** `example` is the one that the model began as, whose sliders and plot still serve. */
export const editModel = (model: string, example?: Example): void =>
  usePlace.setState({ model, problem: example?.name, numbers: undefined });

export function openModel(model: string): void {
  const before = usePlace.getState().model;
  pose({ model });
  if (before?.trim() && before !== model)
    inform('This model has replaced yours.', { label: 'Undo', run: () => pose({ model: before }) });
}

export const showFile = (file: string): void => pose({ file });

/** A model goes to the editor. Anything else is left to the worker to read, or to refuse. */
export function openProblem(name: string, content: string | Uint8Array): void {
  const isSmall = content.length <= 2 * MAX_MODEL_LENGTH;
  const text = typeof content === 'string' ? content : isSmall && orRefusal(() => decodeText(content));
  if (typeof text === 'string' && text.length <= MAX_MODEL_LENGTH && !isCbf(text)) openModel(text);
  else showFile(addFile({ name, content }));
}
