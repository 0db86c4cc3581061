// A choice in the midpoint game before it is made. The Points picture and the inspector both show it.
import { create } from 'zustand';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { playMidpoint } from '../../game/midpoint/moves.ts';
import type { Place } from '../../game/midpoint/place.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { play, towerOf, useGame } from './game.ts';
import { warn } from './notices.ts';

/** It holds only for the tower and the selected cone that it was taken in. */
export interface Aim {
  readonly tower: Tower;
  readonly cone?: Cone;
  readonly place: Place;
  /** The cone that a press there would select, if the place is not meant as an end. */
  readonly selects?: Cone;
}

interface Aims {
  /** Under the pointer. */
  readonly hovered?: Aim;
  /** Tapped, typed, hinted or reached by keys. It stays when the pointer moves on. */
  readonly held?: Aim;
}

const useAims = create<Aims>(() => ({}));

export const hover = (hovered?: Aim): void => useAims.setState({ hovered });

export const hold = (held?: Aim): void => useAims.setState({ held, hovered: undefined });

export const useAim = (tower: Tower, cone?: Cone): Aim | undefined =>
  useAims(({ hovered, held }) => [hovered, held].find((aim) => aim?.tower === tower && aim.cone === cone));

export const useIsHovering = (): boolean => useAims(({ hovered }) => hovered !== undefined);

/** The lattice is in steps of 1/(fineness · S). It starts again at 1 for another α. */
const useLattice = create(() => ({ alpha: '', fineness: 1 }));

export const useFineness = ({ alpha }: Tower): number =>
  useLattice((lattice) => (lattice.alpha === alpha.join() ? lattice.fineness : 1));

export const setFineness = ({ alpha }: Tower, fineness: number): void =>
  useLattice.setState({ alpha: alpha.join(), fineness });

export function chooseEnd(cone: Cone, end: Place): void {
  const line = orRefusal(() => playMidpoint(towerOf(useGame.getState()), cone, end));
  hold();
  if (line instanceof InputError) warn(line);
  else play(...line.moves);
}
