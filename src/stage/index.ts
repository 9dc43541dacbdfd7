// All that a figure may import from the stage. Saved forks rely on these names.
export { element } from './dom';
export { defineFigure } from './figure';
export { fromFile } from './from-file';
export type { Panel } from './pen/panel';
export { Ground } from './rendering/ground';
export { memo } from './memo';
export type { Hue } from './palette';
export { fileParam, type Point, seedParam } from './params';
export { type Pen, type Place, toVector } from './pen/pen';
export type { Detail } from './rendering/quality';
export { saveFile } from './save';
export type { Style } from './pen/sketch';
export type { Stage } from './stage';
export { type Area, flatView } from './view';
export { walkOn, walkParams } from './controls/walk';
export { percent, sentences } from './words';
