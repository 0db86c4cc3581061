import { Dialog } from '../shared/Dialog.tsx';
import { showDialog } from '../state/place.ts';
import { TREE_KEYS } from '../tree/keys.ts';
import { SHORTCUTS, type Shortcut } from './shortcuts.ts';

function List({ title, keys }: { title: string; keys: readonly Pick<Shortcut, 'shown' | 'does'>[] }) {
  return (
    <section className="stack">
      <h3>{title}</h3>
      <dl className="keys">
        {keys.map(({ shown, does }) => (
          <div key={shown}>
            <dt>
              {shown.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export default function ShortcutsDialog() {
  return (
    <Dialog title="Keyboard shortcuts" onClose={() => showDialog()}>
      <div className="key-lists">
        <List title="Anywhere" keys={SHORTCUTS} />
        <List title="In the tree" keys={TREE_KEYS} />
      </div>
    </Dialog>
  );
}
