import { coneList } from '../../tower/cone-list.ts';
import { inequalityTex } from '../tex.ts';
import type { Exporter } from './exporter.ts';

export const latex: Exporter = {
  name: 'latex',
  title: 'LaTeX inequalities',
  extension: 'tex',
  mediaType: 'application/x-tex',
  write: (tower) =>
    coneList(tower)
      .map((cone) => inequalityTex(tower, cone))
      .join('\n'),
};
