import { GALLERY } from '../../solve/gallery/index.ts';
import type { SolverName } from '../../solve/solvers/solver.ts';
import { Choice } from '../shared/Choice.tsx';
import { Tex } from '../shared/Tex.tsx';
import { chooseExample, showFile, useSolving } from '../state/solving.ts';
import { FileFacts } from './FileFacts.tsx';
import { Numbers } from './Numbers.tsx';
import { OwnProblem } from './OwnProblem.tsx';
import type { useSolution } from './useSolution.ts';

const SOLVERS = [
  { value: 'traced', title: 'Traced', help: 'A small solver that shows every iterate' },
  { value: 'clarabel', title: 'Clarabel', help: 'For large problems' },
] as const;

function choose(name: string): void {
  const example = GALLERY.find((candidate) => candidate.name === name);
  if (example) chooseExample(example);
  else showFile();
}

export function ProblemPanel({
  posed,
  request,
  solution,
  baseline,
  beginChange,
}: ReturnType<typeof useSolution>) {
  const file = useSolving((solving) => solving.file);
  return (
    <section className="problem stack not-presented" aria-label="The problem">
      <select
        aria-label="Problem"
        value={posed?.example.name ?? ''}
        onChange={({ target }) => choose(target.value)}
      >
        {GALLERY.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
        {file && <option value="">{file.name}</option>}
      </select>
      {posed && (
        <>
          <Tex display>{posed.example.statement(posed.setting)}</Tex>
          <Numbers key={posed.example.name} {...{ posed, solution, baseline, beginChange }} />
          <small>{posed.example.note}</small>
        </>
      )}
      {!posed && solution && <FileFacts summary={solution.summary} />}
      <div className="row">
        Solver
        <Choice<SolverName>
          label="Solver"
          options={SOLVERS}
          value={request.solver}
          onChange={(solver) => useSolving.setState({ solver })}
        />
      </div>
      <OwnProblem />
    </section>
  );
}
