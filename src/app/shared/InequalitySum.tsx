import './inequality-sum.css';
import type { ReactNode } from 'react';
import { summed, termText, type LinearTerm } from '../../formats/dual-inequality.ts';
import { Subscripted } from './Chip.tsx';

const MOST_COLUMNS = 10;

export interface Line {
  /** Where the inequality comes from. */
  readonly title: ReactNode;
  readonly terms: readonly LinearTerm[];
}

interface Props {
  readonly parts: readonly Line[];
  readonly total: Line;
  readonly digits?: number;
}

/** Inequalities of the form … ≥ 0, one above the other, and their sum. Terms that cancel are struck out. */
export function InequalitySum({ parts, total, digits }: Props) {
  const isShown = ({ coefficient }: LinearTerm) => coefficient !== 0;
  const kept = total.terms.filter(isShown).map(({ name }) => name);
  const used = summed([...parts, total].flatMap(({ terms }) => terms.filter(isShown))).map(
    ({ name }) => name,
  );
  const all = [...used.filter((name) => !kept.includes(name)), ...kept];
  const columns = all.length > MOST_COLUMNS ? [...all.slice(0, MOST_COLUMNS - 2), all.at(-1)!] : all;
  const row = ({ title, terms }: Line, key: number) => {
    const byName = new Map(terms.filter(isShown).map((term) => [term.name, term]));
    const first = columns.find((name) => byName.has(name));
    const hasMore = [...byName.keys()].some((name) => !columns.includes(name));
    return (
      <tr key={key} className={key === parts.length ? 'total' : undefined}>
        <th scope="row">{title}</th>
        {columns.map((name) => {
          const term = byName.get(name);
          const text = term && <Subscripted>{termText(term, name === first, digits)}</Subscripted>;
          return <td key={name}>{text && !kept.includes(name) ? <s>{text}</s> : text} </td>;
        })}
        <td>{hasMore ? '+ … ' : first === undefined && '0 '}≥ 0</td>
      </tr>
    );
  };
  return (
    <table className="inequality-sum">
      <tbody>{[...parts, total].map(row)}</tbody>
    </table>
  );
}
