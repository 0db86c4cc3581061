// Storage is read afresh each time, so that two tabs add to each other's proofs.
import { improvedBy, readProofs, withProof, writeProofs, type Standing } from '../../game/proofs.ts';
import type { Game } from '../../tower/tower.ts';
import { recall, store } from './storage.ts';

type Cone = Pick<Game, 'alpha' | 'base'>;

const keptProofs = () => recall('proofs', readProofs) ?? [];

export const withKeptProof = (cone: Cone, standing: Standing): Standing =>
  improvedBy(keptProofs(), cone, standing);

export const keepProof = (cone: Cone, standing: Standing): void =>
  store('proofs', writeProofs(withProof(keptProofs(), cone, standing)));
