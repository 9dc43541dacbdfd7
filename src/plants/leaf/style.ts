// The deprecated names of a leaf's species.
import { createLeafSpecies, type LeafSpecies } from './options.ts';

/** @deprecated Use `LeafSpecies`. */
export type LeafStyle = LeafSpecies;

/** @deprecated Use `createLeafSpecies`. */
export const leafStyle = createLeafSpecies;
