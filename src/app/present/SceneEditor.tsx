import { ArrowDown, ArrowUp, Play, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { counted } from '../../cone/counted.ts';
import { shortTuple } from '../../game/describe.ts';
import type { Link } from '../../game/link.ts';
import { partsOf } from '../../game/talk/caption.ts';
import { MAX_CAPTION, MAX_TITLE, type Scene } from '../../game/talk/talk.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { parseLink } from '../state/links.ts';
import { isOwnProblem } from '../state/solving.ts';
import { CaptionText } from './CaptionText.tsx';

interface Props {
  readonly scene: Scene;
  readonly index: number;
  readonly isLast: boolean;
  readonly isNew: boolean;
  onChange(changes: Partial<Scene>): void;
  onMove(by: 1 | -1): void;
  onRemove(): void;
  onPresent(): void;
}

function summaryOf(link: Link): string {
  const { view, position, note, strategy } = link;
  const name = view[0].toUpperCase() + view.slice(1);
  if (view === 'learn') return note ? `The note “${note}”` : name;
  if (view === 'solve' && isOwnProblem(link)) return `${name}: your own problem`;
  const moves = view === 'play' && !strategy ? `, ${counted(position.moves.length, 'move')}` : '';
  return `${name}: ${shortTuple(position.alpha)}${moves}`;
}

function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(on: boolean): void;
}) {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} /> {label}
    </label>
  );
}

function Options({ scene, onChange }: Pick<Props, 'scene' | 'onChange'>) {
  const link = useMemo(() => orRefusal(() => parseLink(scene.link)), [scene.link]);
  if (link instanceof InputError) return <p className="fault">{link.message}</p>;
  const hasMoves = link.view === 'play' && (link.position.moves.length > 0 || link.strategy !== undefined);
  return (
    <div className="row options">
      <small>{summaryOf(link)}</small>
      {(hasMoves || link.view === 'solve') && (
        <Check
          label={hasMoves ? 'Step through the moves' : 'Step through the duals'}
          checked={scene.steps}
          onChange={(steps) => onChange({ steps })}
        />
      )}
      {hasMoves && link.position.goal === 'second-order' && (
        <Check
          label="End with a live proof"
          checked={scene.proves}
          onChange={(proves) => onChange({ proves })}
        />
      )}
    </div>
  );
}

export function SceneEditor({ scene, index, isLast, isNew, onChange, onMove, onRemove, onPresent }: Props) {
  const name = `scene ${index + 1}`;
  const title = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!isNew) return;
    // After the dialog has opened, and has placed the focus itself.
    const frame = requestAnimationFrame(() => {
      title.current?.focus();
      title.current?.select();
    });
    return () => cancelAnimationFrame(frame);
  }, [isNew]);
  return (
    <li className="scene">
      <strong className="figures" aria-hidden>
        {index + 1}
      </strong>
      <input
        ref={title}
        aria-label={`Title of ${name}`}
        placeholder="Title"
        maxLength={MAX_TITLE}
        value={scene.title}
        onChange={({ target }) => onChange({ title: target.value })}
      />
      <div className="stack">
        <textarea
          aria-label={`Caption of ${name}`}
          placeholder="A caption. Maths goes between dollar signs: $x^2 \le y$"
          rows={2}
          maxLength={MAX_CAPTION}
          value={scene.caption}
          onChange={({ target }) => onChange({ caption: target.value })}
        />
        {partsOf(scene.caption).some(({ isMaths }) => isMaths) && (
          <p className="preview">
            <CaptionText>{scene.caption}</CaptionText>
          </p>
        )}
        <Options scene={scene} onChange={onChange} />
      </div>
      <span className="actions">
        <IconButton icon={Play} label={`Present from ${name}`} onClick={onPresent} />
        <IconButton
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={index === 0}
          onClick={() => onMove(-1)}
        />
        <IconButton
          icon={ArrowDown}
          label={`Move ${name} down`}
          disabled={isLast}
          onClick={() => onMove(1)}
        />
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={onRemove} />
      </span>
    </li>
  );
}
