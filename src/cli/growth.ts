import type { FlatShape, ModelPart } from '../plants/core/model.ts';

/** What has been read from a file, and the forms that it can be given. */
export interface Growth {
  /** Its part of what `--json` prints. */
  summary: Record<string, unknown>;
  /** The same for a person, with no full stop. */
  description: string;
  /** For standard error. Making a model or a drawing may add to them. */
  notes: string[];
  model(): ModelPart[];
  drawing(): FlatShape[];
  text(): string;
}
