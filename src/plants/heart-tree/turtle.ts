import { MathUtils, Quaternion, Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import { Trail } from './nodes.ts';
import type { HeartRecipe } from './options.ts';

/** Where an `X` was read. */
export interface Apex {
  footprint: number;
  /** The footprint at which its twig began. */
  fork: number;
  rotation: Quaternion;
}

/** What `[` saves and `]` brings back. */
interface State {
  footprint: number;
  rotation: Quaternion;
  /** The share of a step that an `F` takes, once a curved fork has had its part of the branch. */
  pace: number;
}

const X = new Vector3(1, 0, 0);
const Y = new Vector3(0, 1, 0);
const MEAN_STRIDE = 0.35;
const FORK_PIECES = 10;
const FORK_SHARE = 0.6;
const [turn, heading] = [new Quaternion(), new Vector3()];

/**
 * The heart tree's own turtle, which heads along its y axis. It leaves two trails, one with curved
 * forks and one with sharp ones. Their headings are the same and only their steps' lengths differ,
 * so a blend of the two is the tree of any curvature in between.
 */
export class HeartTurtle {
  readonly curved: Trail;
  readonly sharp: Trail;
  /** For each footprint, the one before it on the way from the root. */
  readonly parents: Int32Array;
  readonly apexes: Apex[] = [];
  state: State = { footprint: 0, rotation: new Quaternion(), pace: 1 };
  private readonly stack: State[] = [];
  private readonly recipe: HeartRecipe;
  private readonly random: Random;
  /** For the branch at each depth of the stack, its count of `F`s and the stretch of each. */
  private readonly branches: { steps: number; stretch: number }[] = [];

  constructor(word: string, recipe: HeartRecipe, random: Random) {
    this.recipe = recipe;
    this.random = random;
    const count = (symbol: string): number => word.split(symbol).length - 1;
    const footprints = 1 + count('F') + FORK_PIECES * count('+');
    this.curved = new Trail(footprints);
    this.sharp = new Trail(footprints);
    this.parents = new Int32Array(footprints).fill(-1);
    for (const symbol of word) this.read(symbol);
  }

  // #region read
  private read(symbol: string): void {
    const { random } = this;
    switch (symbol) {
      case 'F':
        return this.forward(between(random, 0.2, 0.5));
      case '$':
        return this.rotate(X, between(random, 3, 10));
      case '*':
        return this.rotate(Y, between(random, 100, 140));
      case '+':
        return this.fork(between(random, 0.6, 1) * this.recipe.angle);
      case '[':
        return this.push();
      case ']':
        return this.pop();
      case 'X':
        return this.markApex();
    }
  }
  // #endregion

  private push(): void {
    const { state } = this;
    this.stack.push(state);
    this.state = { ...state, rotation: state.rotation.clone(), pace: 1 };
  }

  private pop(): void {
    this.state = this.stack.pop() ?? this.state;
  }

  private markApex(): void {
    const { footprint, rotation } = this.state;
    const fork = this.stack.at(-1)?.footprint ?? 0;
    this.apexes.push({ footprint, fork, rotation: rotation.clone() });
  }

  // #region rotate
  // Multiplying on the right turns about the turtle's axis.
  private rotate(axis: Vector3, degrees: number): void {
    turn.setFromAxisAngle(axis, MathUtils.degToRad(degrees));
    this.state.rotation.multiply(turn);
  }
  // #endregion

  /** The branch being drawn. Each generation since its birth has doubled its steps. */
  private get branch(): { steps: number; stretch: number } {
    const depth = this.stack.length;
    const { generation, stretch } = this.recipe;
    return (this.branches[depth] ??= {
      steps: 2 ** (generation - depth),
      stretch: stretch ** depth,
    });
  }

  // #region fork
  private fork(degrees: number): void {
    const steps = (FORK_SHARE * this.branch.steps) / FORK_PIECES;
    for (let piece = 0; piece < FORK_PIECES; piece++) {
      this.rotate(X, degrees / FORK_PIECES);
      // So many steps on the curved trail, and none on the sharp one.
      this.forward(MEAN_STRIDE, steps, 0);
    }
    // The Fs that follow share what is left of the branch.
    this.state.pace = 1 - FORK_SHARE;
  }
  // #endregion

  private forward(stride: number, curvedSteps = this.state.pace, sharpSteps = 1): void {
    const { state, curved, sharp, branch } = this;
    const from = state.footprint;
    state.footprint = curved.count;
    this.parents[state.footprint] = from;
    heading.copy(Y).applyQuaternion(state.rotation);
    curved.extend(from, heading, curvedSteps, stride * branch.stretch);
    sharp.extend(from, heading, sharpSteps, stride * branch.stretch);

    // A small turn about heading × up. The trunk needs the most, or the whole tree leans.
    const lift = this.recipe.lift * (this.stack.length ? 0.06 : 1.5);
    const pull = (lift * curvedSteps) / branch.steps;
    state.rotation.premultiply(turn.set(-pull * heading.z, 0, pull * heading.x, 1).normalize());
  }
}
