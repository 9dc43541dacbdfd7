import { join } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.MERISTEM_SAMPLES;

/** A suite that reads third-party samples. It shows as skipped where MERISTEM_SAMPLES is not set. */
export const describeWithSamples = describe.skipIf(!folder);

export const samplePath = (...parts) => join(folder ?? '', ...parts);
