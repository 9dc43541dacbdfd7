import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import { derive } from './derive/derive.ts';
import { turtlePlantArrays, type TurtlePlantArraysOptions } from './geometry/arrays.ts';
import type { Grammar } from './grammar.ts';
import { parseGrammar } from './parse/parse.ts';
import { TurtlePlant } from './turtle-plant.mesh.ts';
import { interpret } from './turtle/interpret.ts';

export interface LSystemShapeOptions extends TurtlePlantArraysOptions {
  /** How many times to rewrite. By default, as many as the grammar says. */
  steps?: number;
  seed?: number;
}

export interface LSystemPlantOptions extends LSystemShapeOptions {
  wind?: WindState;
}

/** A TurtlePlant that derives its word, from a grammar or its text (docs/grammars.md). */
export class LSystemPlant extends TurtlePlant {
  private readonly options: LSystemShapeOptions;

  constructor(grammar: Grammar | string, { wind, ...options }: LSystemPlantOptions = {}) {
    super(undefined, { wind });
    this.options = options;
    this.replant(grammar);
  }

  /** Grows the plant anew. What `changes` leaves out is as it was given to the constructor. */
  replant(source: Grammar | string, changes: LSystemShapeOptions = {}): void {
    const grammar = typeof source === 'string' ? parseGrammar(source) : source;
    const { steps, seed, ...shape } = withDefaults(this.options, changes);
    this.setArrays(turtlePlantArrays(interpret(derive(grammar, { steps, seed }), grammar), shape));
  }
}
