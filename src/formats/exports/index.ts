import { cbf } from './cbf.ts';
import { cvxpy } from './cvxpy.ts';
import type { Exporter } from './exporter.ts';
import { jump } from './jump.ts';
import { latex } from './latex.ts';
import { svg } from './svg.ts';
import { tikz } from './tikz.ts';

export const EXPORTERS: readonly Exporter[] = [
  // In the order that menus show them.
  svg,
  tikz,
  latex,
  cvxpy,
  jump,
  cbf,
];
