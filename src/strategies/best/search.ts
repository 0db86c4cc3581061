import { orRefusal, InputError } from '../../cone/input-error.ts';
import { coprime } from '../../cone/weights.ts';
import { isFinished, openCones, score } from '../../tower/leaves.ts';
import { Line } from '../../tower/play.ts';
import { merged } from '../../tower/rules/tidy.ts';
import { resolved, weightsOf, type Cone, type Move, type Tower, type Variable } from '../../tower/tower.ts';
import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { stronger, type Bound } from '../../minimality/lower-bound.ts';
import { playStrategy, tidied } from '../strategy.ts';
import { subsetSum } from '../subset-sum.ts';
import { shareAllTwins } from '../twins.ts';
import { unfold, wholeTower } from '../unfold.ts';
import { borrowingLine } from './borrow.ts';
import { ConeTask } from './cone-task.ts';
import { provedBound } from '../../minimality/proved-bound.ts';
import { Proof } from '../../minimality/proof/proof.ts';
import type { Pause } from './search-cone.ts';
import { Turns, type Proving } from './turns.ts';

export const DEFAULT_TIME = 1000;

/** Whichever runs out first. The same steps always give the same tower. */
export interface Budget {
  readonly milliseconds?: number;
  readonly steps?: number;
}

export interface SearchOptions {
  /** Finish only this cone and those below it. */
  readonly below?: number;
  /** Lines that are known already. The result matches or beats those that finish. */
  readonly known?: readonly (readonly Move[])[];
  /** How far the exhaustive search may go. It is for the whole of α, so it runs only before the first move. */
  readonly proving?: Proving;
  /** A bound that has been proved already. */
  readonly bound?: Bound;
}

const smallest = (lines: readonly Line[]): Line =>
  lines.reduce((a, b) => (score(b.tower) < score(a.tower) ? b : a));

/** The strategy `best`: an anytime search for the smallest way to finish a position. */
export class Search {
  steps = 0;
  /** Nothing better can be found, however long it runs. */
  done = false;
  readonly proof: Proof | undefined;
  private readonly firstBound: Bound;
  private readonly start: Tower;
  private readonly atlas: Atlas;
  private readonly below: number;
  private readonly tasks = new Map<string, ConeTask>();
  private readonly openings: Line[];
  private readonly work: Generator<Pause>;
  private best: Line;
  private builtFrom: string | undefined;

  constructor(tower: Tower, atlas: Atlas, { below = 0, known = [], proving, bound }: SearchOptions = {}) {
    this.atlas = atlas;
    this.below = below;
    const fromAtlas = provedBound(tower.alpha, tower.base, atlas);
    this.firstBound = stronger(fromAtlas, bound ?? fromAtlas);
    this.start = tower;
    this.best = playStrategy(subsetSum, tower, below);
    for (const moves of known) this.offer(moves);
    this.openings = [new Line(tower)];
    const proves = proving && tower.cones.length === 1 && !this.isMinimal();
    this.proof = proves ? new Proof(tower.alpha, tower.base, this.firstBound) : undefined;
    this.work = proves ? this.exploreAndProve(this.proof!, new Turns(proving)) : this.explore(tower);
  }

  /** For the whole of α, whatever has been played. */
  get bound(): Bound {
    return this.proof?.bound ?? this.firstBound;
  }

  /** Takes note of a line found elsewhere. If it finishes the position, the result will match or beat it. */
  offer(moves: readonly Move[]): void {
    const line = new Line(this.start);
    for (const move of moves) line.play(move);
    if (this.open(line.tower).length === 0) this.best = smallest([line, this.best]);
  }

  run({ milliseconds = Infinity, steps = Infinity }: Budget): this {
    const deadline = performance.now() + milliseconds;
    const lastStep = this.steps + steps;
    while (!this.done && this.steps < lastStep && performance.now() < deadline) {
      const { done, value } = this.work.next();
      if (done) this.done = true;
      else if (value === 'step') this.steps++;
    }
    return this;
  }

  /** The best moves so far. They are worked out only when the search has gained since the last call. */
  result(): Line {
    const counts = this.openTasks()
      .map((task) => task.cones)
      .join();
    if (counts !== this.builtFrom && !this.isMinimal()) {
      this.builtFrom = counts;
      this.best = smallest([this.best, ...this.openings.map((opening) => this.completed(opening))]);
    }
    return this.best;
  }

  private isMinimal(): boolean {
    return score(this.best.tower) <= this.bound.cones && this.below === 0;
  }

  private open(tower: Tower): Cone[] {
    return openCones(tower, undefined, this.below);
  }

  private *explore(tower: Tower): Generator<Pause> {
    if (this.isMinimal()) return;
    const borrowed = yield* borrowingLine(tower, this.below, (at, cone) => this.estimate(at, cone));
    if (borrowed.moves.length > 0) this.openings.push(borrowed);
    const active = new Set(this.openTasks());
    while (active.size > 0) {
      for (const task of active) {
        const pause = task.advance();
        if (pause) yield pause;
        else active.delete(task);
      }
    }
  }

  /** The beam lowers the count and the proof raises the bound, until they meet. */
  private *exploreAndProve(proof: Proof, turns: Turns): Generator<Pause> {
    const beam = this.explore(this.start);
    const [task] = this.openTasks();
    let isBeamDone = false;
    while (!proof.tower && (proof.census || !isBeamDone)) {
      const gap = Math.min(task.cones, score(this.best.tower)) - proof.bound.cones;
      if (gap <= 0) return;
      if (proof.census && (isBeamDone || turns.isProofNext(proof, gap, this.steps))) {
        proof.step();
        if (proof.tower) this.offer(wholeTower(this.start, proof.tower).moves);
        yield 'step';
      } else {
        const { done = false, value } = beam.next();
        isBeamDone = done;
        if (!done) yield value;
      }
    }
  }

  /** A base on the left can be read as one more entry, or left out, since rule 4 can put it back. */
  private readings(tower: Tower, cone: Cone): { task: ConeTask; exits: Variable[] }[] {
    const all = merged(resolved(tower, cone).terms);
    const others = all.filter((term) => term.variable !== cone.base);
    return (others.length < all.length ? [all, others] : [all])
      .filter((terms) => terms.length > 1)
      .map((terms) => {
        const weights = coprime(weightsOf({ terms }));
        const key = `${cone.norm} ${weights.join()}`;
        if (!this.tasks.has(key)) this.tasks.set(key, new ConeTask(weights, cone.norm, this.atlas));
        return { task: this.tasks.get(key)!, exits: terms.map((term) => term.variable) };
      });
  }

  private openTasks(): ConeTask[] {
    return this.openings.flatMap(({ tower }) =>
      this.open(tower).flatMap((cone) => this.readings(tower, cone).map(({ task }) => task)),
    );
  }

  /** By the first reading alone, since the second cannot always be played. */
  private estimate(tower: Tower, cone: Cone): number {
    return this.readings(tower, cone)[0]?.task.estimate ?? 0;
  }

  private completed(opening: Line): Line {
    let line = opening.fork();
    for (const open of this.open(opening.tower)) {
      const cone = tidied(line, open);
      if (isFinished(cone)) continue;
      const ways = this.readings(line.tower, cone).flatMap(({ task, exits }) => {
        const branch = line.fork();
        const graph = task.graph();
        // Refused when the base holds more weight already than the graph has use for.
        return graph && !(orRefusal(() => unfold(branch, cone, graph, exits)) instanceof InputError)
          ? [branch]
          : [];
      });
      // Subset sum has had its turn at the root.
      if (cone.id > 0) {
        ways.push(line.fork());
        subsetSum.finish(ways.at(-1)!, cone);
      }
      if (ways.length === 0) return this.best;
      line = smallest(ways);
    }
    shareAllTwins(line, this.below);
    return line;
  }
}
