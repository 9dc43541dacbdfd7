import { withDefaults } from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import { derive } from './derive/derive.ts';
import { grammarArrays, type GrammarArraysOptions } from './geometry/arrays.ts';
import type { Grammar } from './grammar.ts';
import { parseGrammar } from './parse/parse.ts';
import { GrammarPlant } from './turtle-plant.mesh.ts';
import { drawSkeleton } from './turtle/interpret.ts';

export interface LSystemRecipe extends GrammarArraysOptions {
  /** How many times to rewrite. By default, as many as the grammar says. */
  steps?: number;
  seed?: number;
}

export interface LSystemPlantOptions extends LSystemRecipe {
  wind?: WindState;
}

/** A GrammarPlant that does its own deriving, from a grammar or its text in the book's notation. */
export class LSystemPlant extends GrammarPlant {
  private readonly recipe: LSystemRecipe;

  constructor(grammar: Grammar | string, { wind, ...recipe }: LSystemPlantOptions = {}) {
    super(undefined, { wind });
    this.recipe = recipe;
    this.replant(grammar);
  }

  /** Grows the plant anew. What `recipe` leaves out is as it was given to the constructor. */
  replant(source: Grammar | string, recipe: LSystemRecipe = {}): void {
    const grammar = typeof source === 'string' ? parseGrammar(source) : source;
    const { steps, seed, ...shape } = withDefaults(this.recipe, recipe);
    this.setArrays(grammarArrays(drawSkeleton(derive(grammar, { steps, seed }), grammar), shape));
  }
}
