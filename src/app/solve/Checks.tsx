import { Check, CircleAlert, Info } from 'lucide-react';
import { figure, magnitude } from '../../formats/figures.ts';
import type { ConeInspection } from '../../solve/inspect.ts';
import type { DirectCheck } from '../../solve/report.ts';
import type { Summary } from '../engine/summary.ts';
import { Glossed } from '../shared/Glossed.tsx';

const VERDICTS: Record<DirectCheck['verdict'], { holds?: boolean; text: string }> = {
  agree: { holds: true, text: 'A direct solve on power cones agrees.' },
  'not-unique': { text: 'The dual is not unique: a direct solve gives another, and both are valid.' },
  undecided: { text: 'One of the two solves fell short, so the direct check decides nothing.' },
  disagree: { holds: false, text: 'A direct solve on power cones gives another answer.' },
};

function Line({ holds, children }: { holds?: boolean; children: string }) {
  const Icon = holds === undefined ? Info : holds ? Check : CircleAlert;
  return (
    <li>
      <Icon aria-hidden className={holds === undefined ? 'quiet' : holds ? 'good' : 'fault'} />
      <span>
        <Glossed>{children}</Glossed>
      </span>
    </li>
  );
}

export function Checks({
  summary: { status, residuals, direct },
  root,
}: {
  summary: Summary;
  root?: ConeInspection;
}) {
  const verdict = direct && VERDICTS[direct.verdict];
  const { inside, left = 0, right = 0 } = root?.membership ?? {};
  return (
    <ul className="checks" data-testid="checks">
      {root && (
        <Line
          holds={inside}
        >{`${inside ? 'In' : 'Outside'} the dual cone: ${figure(left, 6)} ${inside ? '≥' : '<'} ${figure(right, 6)}`}</Line>
      )}
      {root && <Line>{`Complementarity ${magnitude(Math.abs(root.complementarity))}`}</Line>}
      {residuals && (
        <Line
          holds={status === 'optimal'}
        >{`Gap ${magnitude(residuals.gap)}; residuals ${magnitude(residuals.primal)} primal, ${magnitude(residuals.dual)} dual`}</Line>
      )}
      {verdict && <Line holds={verdict.holds}>{verdict.text}</Line>}
    </ul>
  );
}
