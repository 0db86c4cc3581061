import { Choice } from '../shared/Choice.tsx';
import { usePlace } from '../state/place.ts';
import { FAMILIES } from './families.ts';
import { FamilyPanel } from './FamilyPanel.tsx';
import { Triangle } from './Triangle.tsx';
import { useSettings } from './useSettings.ts';

const OPTIONS = [
  ...FAMILIES.map(({ name, title }) => ({ value: name, title })),
  { value: 'triangle', title: 'Three weights' },
];

export function Families() {
  const chosen = usePlace((place) => place.family);
  const name = (OPTIONS.find(({ value }) => value === chosen) ?? OPTIONS[0]).value;
  const [settings, change] = useSettings();
  const { texts } = settings;
  const family = FAMILIES.find((candidate) => candidate.name === name);
  return (
    <section className="stack not-presented">
      <div className="row">
        <h2>Families</h2>
        <Choice
          label="Family"
          options={OPTIONS}
          value={name}
          onChange={(next) => usePlace.setState({ family: next })}
        />
      </div>
      {family ? (
        <FamilyPanel
          key={name}
          family={family}
          text={texts[name] ?? family.input?.initial ?? ''}
          onType={(text) => change({ texts: { ...texts, [name]: text } })}
        />
      ) : (
        <Triangle settings={settings} onChange={change} />
      )}
    </section>
  );
}
