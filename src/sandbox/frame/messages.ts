// What the page and its frame say to each other. The page trusts nothing that it hears.
import type { Detail } from '../../stage/rendering/quality.ts';
import type { Program } from '../compile/program.ts';
import type { Setting } from '../fork/fork.ts';
import type { Place } from '../errors.ts';

export interface Font {
  family: string;
  descriptors: FontFaceDescriptors;
  data: ArrayBuffer;
}

export type Order =
  | { type: 'prepare'; fonts: Font[]; detail: Detail | undefined }
  | { type: 'picture' }
  | { type: 'run'; run: number; program: Program; setting: Setting };

export interface LogLine {
  level: string;
  text: string;
}

export type Report =
  | { type: 'drawn'; run: number; params: Record<string, string> }
  | { type: 'failed'; run: number; message: string; place?: Place; runaway: boolean }
  | ({ type: 'setting' } & Setting)
  /** The canvas, and the share of the frame's height that it takes up. */
  | { type: 'picture'; bitmap: ImageBitmap; share: number }
  | { type: 'log'; lines: LogLine[] }
  | { type: 'save'; blob: Blob; name: string };
