import { create } from 'zustand';
import { Choice } from '../shared/Choice.tsx';
import { FAMILIES } from './families.ts';
import { FamilyPanel } from './FamilyPanel.tsx';
import { Triangle } from './Triangle.tsx';

const OPTIONS = [
  ...FAMILIES.map(({ name, title }) => ({ value: name, title })),
  { value: 'triangle', title: 'Three weights' },
];

/** Outside React, so that a visit to Play loses neither the chart nor what was typed. */
const useChosen = create<{ name: string; texts: Record<string, string> }>(() => ({
  name: FAMILIES[0].name,
  texts: {},
}));

export function Families() {
  const { name, texts } = useChosen();
  const family = FAMILIES.find((candidate) => candidate.name === name);
  return (
    <section className="stack not-presented">
      <div className="row">
        <h2>Families</h2>
        <Choice
          label="Family"
          options={OPTIONS}
          value={name}
          onChange={(next) => useChosen.setState({ name: next })}
        />
      </div>
      {family ? (
        <FamilyPanel
          key={name}
          family={family}
          text={texts[name] ?? family.input?.initial ?? ''}
          onType={(text) => useChosen.setState({ texts: { ...texts, [name]: text } })}
        />
      ) : (
        <Triangle />
      )}
    </section>
  );
}
