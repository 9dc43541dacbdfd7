export { type LeafStyle, leafStyle } from './options.ts';
