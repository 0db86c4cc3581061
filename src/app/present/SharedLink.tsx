import './share.css';
import { useState, type ReactNode } from 'react';
import { Choice } from '../shared/Choice.tsx';
import { Dialog } from '../shared/Dialog.tsx';
import { currentLink } from '../state/links.ts';
import { showDialog } from '../state/place.ts';
import { useTalk } from '../state/talk.ts';
import { whyUnreachable } from './reach.ts';

const EXTENTS = [
  { value: 'screen', title: 'This screen' },
  { value: 'talk', title: 'The whole talk' },
] as const;

/** A dialog that hands a link to others: that of the screen or, during a talk, that of the talk. */
export function SharedLink({ title, children }: { title: string; children(link: string): ReactNode }) {
  const key = useTalk((giving) => giving.key);
  const [extent, setExtent] = useState<'screen' | 'talk'>('screen');
  const warning = whyUnreachable(location);
  return (
    <Dialog title={title} onClose={() => showDialog()}>
      {warning && (
        <p className="unreachable" role="note">
          {warning}
        </p>
      )}
      {key && (
        <Choice<typeof extent> label="What it opens" options={EXTENTS} value={extent} onChange={setExtent} />
      )}
      {children(extent === 'talk' ? `talk=${key}` : currentLink())}
    </Dialog>
  );
}
