// The messages between the page and its frame. The page validates all that it receives.
import type { Detail } from '../../stage/rendering/quality.ts';
import type { CompiledFork } from '../compile/program.ts';
import type { SourcePosition } from '../errors.ts';
import type { ForkSettings } from '../fork/fork.ts';

export interface FontData {
  family: string;
  descriptors: FontFaceDescriptors;
  data: ArrayBuffer;
}

export type PageMessage =
  | { type: 'prepare'; fonts: FontData[]; detail: Detail | undefined }
  | { type: 'snapshot' }
  | { type: 'run'; run: number; program: CompiledFork; settings: ForkSettings };

export interface LogLine {
  level: string;
  text: string;
}

export type FrameMessage =
  | { type: 'drawn'; run: number; params: Record<string, string> }
  | { type: 'failed'; run: number; message: string; position?: SourcePosition; runaway: boolean }
  | ({ type: 'settings' } & ForkSettings)
  /** The canvas, and the share of the frame's height that it takes up. */
  | { type: 'snapshot'; bitmap: ImageBitmap; share: number }
  | { type: 'log'; lines: LogLine[] }
  | { type: 'save'; blob: Blob; name: string };
