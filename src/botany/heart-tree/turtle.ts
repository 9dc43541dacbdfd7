import { MathUtils, Quaternion, Vector3 } from 'three';
import { between, type Random } from '../random';
import type { HeartRecipe } from './recipe';

/** A place where the turtle has stood. */
export interface Footprint {
  position: Vector3;
  /** The footprint before it on the way from the root, or -1. */
  parent: number;
  /** Steps taken since the root, and the length that they add up to. */
  steps: number;
  distance: number;
}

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
  /** The share of a step that an `F` takes, once the fork has had its part of the branch. */
  pace: number;
}

const X = new Vector3(1, 0, 0);
const Y = new Vector3(0, 1, 0);
const MEAN_STEP = 0.35;
const FORK_PIECES = 10;
const [turn, heading] = [new Quaternion(), new Vector3()];

/** The heart tree's own turtle. It heads along its y axis, and leaves a tree of footprints. */
export class HeartTurtle {
  readonly footprints: Footprint[] = [
    { position: new Vector3(), parent: -1, steps: 0, distance: 0 },
  ];
  readonly apexes: Apex[] = [];
  state: State = { footprint: 0, rotation: new Quaternion(), pace: 1 };
  private readonly stack: State[] = [];
  private readonly recipe: HeartRecipe;
  private readonly random: Random;

  constructor(recipe: HeartRecipe, random: Random) {
    this.recipe = recipe;
    this.random = random;
  }

  // #region read
  read(symbol: string): void {
    const { state, stack, random } = this;
    switch (symbol) {
      case 'F':
        return this.forward(state.pace, between(random, 0.2, 0.5));
      case '$':
        return this.rotate(X, between(random, 3, 10));
      case '*':
        return this.rotate(Y, between(random, 100, 140));
      case '+':
        return this.fork(between(random, 0.6, 1) * this.recipe.angle);
      case '[':
        stack.push(state);
        this.state = { ...state, rotation: state.rotation.clone(), pace: 1 };
        return;
      case ']':
        this.state = stack.pop() ?? state;
        return;
      case 'X':
        this.apexes.push({
          footprint: state.footprint,
          fork: stack.at(-1)?.footprint ?? 0,
          rotation: state.rotation.clone(),
        });
    }
  }
  // #endregion

  // #region rotate
  // Multiplying on the right turns about the turtle's axis.
  private rotate(axis: Vector3, degrees: number): void {
    turn.setFromAxisAngle(axis, MathUtils.degToRad(degrees));
    this.state.rotation.multiply(turn);
  }
  // #endregion

  /** The number of `F`s in the branch being drawn. Each generation since its birth doubled it. */
  private get branchSteps(): number {
    return 2 ** (this.recipe.generation - this.stack.length);
  }

  // #region fork
  private fork(degrees: number): void {
    const share = 0.6 * this.recipe.curvature;
    const steps = (share * this.branchSteps) / FORK_PIECES;
    for (let piece = 0; piece < FORK_PIECES; piece++) {
      this.rotate(X, degrees / FORK_PIECES);
      if (steps > 0) this.forward(steps, MEAN_STEP);
    }
    this.state.pace = 1 - share;
  }
  // #endregion

  private forward(steps: number, stepLength: number): void {
    const { state, footprints, recipe } = this;
    const from = footprints[state.footprint];
    const length = steps * stepLength * recipe.stretch ** this.stack.length;
    heading.copy(Y).applyQuaternion(state.rotation);
    footprints.push({
      position: from.position.clone().addScaledVector(heading, length),
      parent: state.footprint,
      steps: from.steps + steps,
      distance: from.distance + length,
    });
    state.footprint = footprints.length - 1;

    // A small turn about heading × up. The trunk needs the most, or the whole tree leans.
    const pull = (recipe.lift * (this.stack.length ? 0.06 : 1.5) * steps) / this.branchSteps;
    state.rotation.premultiply(turn.set(-pull * heading.z, 0, pull * heading.x, 1).normalize());
  }
}
