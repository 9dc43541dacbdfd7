import { MathUtils, Quaternion, Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import type { HeartSkeletonOptions } from './options.ts';

/** The points that the turtle has passed through, numbered from 0 at the root. */
export class HeartNodes {
  /** x, y and z of each node. */
  readonly points: Float64Array;
  /** Steps taken since the root, and the length that they add up to. */
  readonly steps: Float64Array;
  readonly distances: Float64Array;
  count = 1;

  constructor(capacity: number) {
    this.points = new Float64Array(3 * capacity);
    this.steps = new Float64Array(capacity);
    this.distances = new Float64Array(capacity);
  }

  /** Adds the node that lies some steps on from an earlier one. */
  extend(from: number, heading: Vector3, steps: number, stepLength: number): void {
    const { points } = this;
    const to = this.count++;
    const length = steps * stepLength;
    points[3 * to] = points[3 * from] + length * heading.x;
    points[3 * to + 1] = points[3 * from + 1] + length * heading.y;
    points[3 * to + 2] = points[3 * from + 2] + length * heading.z;
    this.steps[to] = this.steps[from] + steps;
    this.distances[to] = this.distances[from] + length;
  }
}

/** Where an `X` was read. */
export interface HeartApex {
  node: number;
  /** The node at which its twig began. */
  fork: number;
  rotation: Quaternion;
}

/** What `[` saves and `]` brings back. */
interface State {
  node: number;
  rotation: Quaternion;
  /** The share of a step that an `F` takes, once a curved fork has had its part of the branch. */
  stepFraction: number;
}

const X = new Vector3(1, 0, 0);
const Y = new Vector3(0, 1, 0);
const MEAN_STEP_LENGTH = 0.35;
const FORK_PIECES = 10;
const FORK_SHARE = 0.6;
const [turn, heading] = [new Quaternion(), new Vector3()];

/**
 * The heart tree's own turtle, which heads along its y axis. It records two sets of nodes, one
 * with curved forks and one with sharp ones. They differ only in the lengths of their steps, so a
 * blend of the two is the tree of any curvature in between.
 */
export class HeartTurtle {
  readonly curved: HeartNodes;
  readonly sharp: HeartNodes;
  /** For each node, the one before it on the way from the root. */
  readonly parents: Int32Array;
  readonly apexes: HeartApex[] = [];
  state: State = { node: 0, rotation: new Quaternion(), stepFraction: 1 };
  private readonly stack: State[] = [];
  private readonly options: HeartSkeletonOptions;
  private readonly random: Random;
  /** For the branch at each depth of the stack, its count of `F`s and the stretch of each. */
  private readonly branches: { steps: number; stretch: number }[] = [];

  constructor(word: string, options: HeartSkeletonOptions, random: Random) {
    this.options = options;
    this.random = random;
    const count = (symbol: string): number => word.split(symbol).length - 1;
    const nodeCount = 1 + count('F') + FORK_PIECES * count('+');
    this.curved = new HeartNodes(nodeCount);
    this.sharp = new HeartNodes(nodeCount);
    this.parents = new Int32Array(nodeCount).fill(-1);
    for (const symbol of word) this.read(symbol);
  }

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
        return this.fork(between(random, 0.6, 1) * this.options.angle);
      case '[':
        return this.push();
      case ']':
        return this.pop();
      case 'X':
        return this.markApex();
    }
  }

  private push(): void {
    const { state } = this;
    this.stack.push(state);
    this.state = { ...state, rotation: state.rotation.clone(), stepFraction: 1 };
  }

  private pop(): void {
    this.state = this.stack.pop() ?? this.state;
  }

  private markApex(): void {
    const { node, rotation } = this.state;
    const fork = this.stack.at(-1)?.node ?? 0;
    this.apexes.push({ node, fork, rotation: rotation.clone() });
  }

  // Multiplying on the right turns about the turtle's axis.
  private rotate(axis: Vector3, degrees: number): void {
    turn.setFromAxisAngle(axis, MathUtils.degToRad(degrees));
    this.state.rotation.multiply(turn);
  }

  /** The branch being drawn. Each generation since its birth has doubled its steps. */
  private get branch(): { steps: number; stretch: number } {
    const depth = this.stack.length;
    const { generation, stretch } = this.options;
    return (this.branches[depth] ??= {
      steps: 2 ** (generation - depth),
      stretch: stretch ** depth,
    });
  }

  private fork(degrees: number): void {
    const steps = (FORK_SHARE * this.branch.steps) / FORK_PIECES;
    for (let piece = 0; piece < FORK_PIECES; piece++) {
      this.rotate(X, degrees / FORK_PIECES);
      // The curved tree advances by `steps`; the sharp one stays put.
      this.forward(MEAN_STEP_LENGTH, steps, 0);
    }
    // The Fs that follow share what is left of the branch.
    this.state.stepFraction = 1 - FORK_SHARE;
  }

  private forward(stepLength: number, curvedSteps = this.state.stepFraction, sharpSteps = 1): void {
    const { state, curved, sharp, branch } = this;
    const from = state.node;
    state.node = curved.count;
    this.parents[state.node] = from;
    heading.copy(Y).applyQuaternion(state.rotation);
    curved.extend(from, heading, curvedSteps, stepLength * branch.stretch);
    sharp.extend(from, heading, sharpSteps, stepLength * branch.stretch);

    // A small turn about heading × up. The trunk needs the most, or the whole tree leans.
    const lift = this.options.lift * (this.stack.length ? 0.06 : 1.5);
    const pull = (lift * curvedSteps) / branch.steps;
    state.rotation.premultiply(turn.set(-pull * heading.z, 0, pull * heading.x, 1).normalize());
  }
}
