import type { TurtleSettings } from '../grammar.ts';
import { TurtleState } from './turtle-state.ts';

/** Whatever records the turtle's work. Each is called with the turtle where the mark begins. */
export interface Plotter {
  /** A line of this length, straight ahead. */
  line?(state: TurtleState, length: number): void;
  openPolygon?(state: TurtleState): void;
  corner?(state: TurtleState): void;
  closePolygon?(): void;
}

/** The turtle that commands.ts moves. It starts at the origin, heading up y with its back to +z. */
export class Turtle {
  readonly settings: TurtleSettings;
  readonly plotter: Plotter;
  state: TurtleState;
  /** The states saved by each `[` that is still open. */
  readonly stack: TurtleState[] = [];
  /** While above 0, a `%` has cut the branch: this many `]` must pass before anything is read. */
  cut = 0;
  /** Where the last `.` of a path was, while a path is open. */
  path: { last?: TurtleState } | undefined;
  /** Popped states, kept so that a push allocates nothing. */
  private readonly pool: TurtleState[] = [];

  constructor(settings: TurtleSettings, plotter: Plotter = {}) {
    this.settings = settings;
    this.plotter = plotter;
    this.state = new TurtleState();
    this.state.width = settings.width;
    this.state.step = settings.step;
  }

  /** Whether this symbol lies in the part of a branch that was cut off. */
  skips(name: string): boolean {
    if (this.cut && name === '[') this.cut++;
    else if (this.cut && name === ']') this.cut--;
    return this.cut > 0;
  }

  push(): void {
    this.stack.push((this.pool.pop() ?? new TurtleState()).copy(this.state));
  }

  pop(): void {
    const saved = this.stack.pop();
    if (!saved) return;
    this.pool.push(this.state);
    this.state = saved;
  }

  /** Steps ahead, drawing or not. A step that draws then bends toward the tropism. */
  forward(length: number, draws: boolean): void {
    if (draws) this.plotter.line?.(this.state, length);
    this.state.advance(length);
    const { tropism } = this.settings;
    if (draws && tropism) this.state.bend(tropism.direction, tropism.elasticity);
  }
}
