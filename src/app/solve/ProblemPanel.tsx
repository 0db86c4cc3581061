import { FolderOpen } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { counted } from '../../cone/counted.ts';
import { GALLERY } from '../../solve/gallery/index.ts';
import { ModelTask } from '../learn/ModelTask.tsx';
import { chooseFile } from '../shared/transfer.ts';
import { openFile } from '../state/files.ts';
import { useScreen } from '../state/place.ts';
import { useProblemFiles } from '../state/problem-files.ts';
import {
  chooseExample,
  editModel,
  exampleNamed,
  formerModel,
  openModel,
  showFile,
} from '../state/solving.ts';
import { Lets } from './Lets.tsx';
import type { Posed, PosedFile, PosedModel } from './usePosed.ts';
import type { Solving } from './useSolution.ts';

const ModelEditor = lazy(() => import('./ModelEditor.tsx'));

const OWN = 'own';
const FILE = 'file ';

const FIRST_MODEL = `# Change anything. It is solved as you type.
let B = 10
maximize K^0.3 * L^0.7
subject to
  budget: 2 K + 3 L <= B`;

function choose(value: string): void {
  if (value === OWN) openModel(formerModel() ?? FIRST_MODEL);
  else if (value.startsWith(FILE)) showFile(value.slice(FILE.length));
  else chooseExample(exampleNamed(value)!);
}

function ProblemChoice({ posed }: { posed: Posed }) {
  const files = useProblemFiles();
  const value = 'id' in posed ? FILE + posed.id : posed.numbers ? posed.example!.name : OWN;
  return (
    <div className="problem-choice">
      <select aria-label="Problem" value={value} onChange={({ target }) => choose(target.value)}>
        {GALLERY.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
        <option value={OWN}>Your own model</option>
        {[...files].map(([id, file]) => (
          <option key={id} value={FILE + id} hidden={!file}>
            {file?.name ?? 'A file'}
          </option>
        ))}
      </select>
      <button
        type="button"
        title="A model or a CBF file. Dropping or pasting works too."
        onClick={() => chooseFile(openFile)}
      >
        <FolderOpen aria-hidden /> Open…
      </button>
    </div>
  );
}

function FileFacts({ posed: { file }, solving: { solution } }: { posed: PosedFile; solving: Solving }) {
  if (file === null)
    return <p role="alert">This link is to a file that is not in this browser. Open the file again.</p>;
  if (!solution) return null;
  const { variables, rows, coneCount } = solution.summary;
  return (
    <p>
      {counted(variables, 'variable')}, {counted(rows, 'row')} and {counted(coneCount, 'power cone')}.
    </p>
  );
}

function Model({
  posed: { text, example },
  solving: { mistake, solution },
}: {
  posed: PosedModel;
  solving: Solving;
}) {
  const isPresenting = useScreen((screen) => screen.isPresenting);
  const plain = <pre className="model-text">{text}</pre>;
  const summary = solution?.request.content === text ? solution.summary : undefined;
  if (isPresenting) return plain;
  return (
    <>
      <Suspense fallback={plain}>
        <ModelEditor {...{ text, mistake, summary }} onChange={(typed) => editModel(typed, example)} />
      </Suspense>
      {mistake && (
        <p className="mistake fault" role="alert">
          {mistake.message}
        </p>
      )}
    </>
  );
}

/** The problem, the numbers in it, and its answer. */
export function ProblemPanel({
  posed,
  solving,
  answer,
}: {
  posed: Posed;
  solving: Solving;
  answer: ReactNode;
}) {
  const isPresenting = useScreen((screen) => screen.isPresenting);
  const isModel = 'text' in posed;
  return (
    <div className="problem" role="group" aria-label="The problem and its answer" tabIndex={0}>
      {!isPresenting && <ModelTask />}
      <section className="stack" aria-label="The problem">
        {!isPresenting && <ProblemChoice posed={posed} />}
        {isModel ? <Model {...{ posed, solving }} /> : <FileFacts {...{ posed, solving }} />}
        {isModel && !isPresenting && <Lets key={posed.example?.name} {...{ posed, solving }} />}
      </section>
      {answer}
    </div>
  );
}
