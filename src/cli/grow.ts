import { parse } from 'node:path';
import { isGuideFile, writeGlb, writeObj, writeSvg } from '../formats/index.ts';
import { pluralise } from '../text/pluralise.ts';
import type { GrowRequest } from './arguments.ts';
import { causeOf } from './errors.ts';
import { growGrammar } from './grow-grammar.ts';
import { growGuides } from './grow-guides.ts';
import type { Growth } from './growth.ts';
import { readInput } from './input.ts';
import { type OutputKind, outputKind, writeOutput } from './output.ts';

export interface Report {
  summary: Record<string, unknown>;
  sentence: string;
  notes: string[];
}

/** `meristem grow`. It prints nothing itself, so that a failure is the only line a user sees. */
export async function grow(request: GrowRequest): Promise<Report> {
  const { file, out } = request;
  const kind = out === undefined ? undefined : outputKind(out);
  let growth: Growth;
  let result: Encoded | undefined;
  try {
    const input = await readInput(file);
    // A .blend goes to the reader of curves too, which says how to export from Blender.
    const isCurves = isGuideFile(file) || /\.blend\d?$/i.test(file);
    growth = isCurves ? await growGuides(input, request) : growGrammar(input, request);
    result = kind && encode(growth, kind, request.system ?? parse(file).name);
  } catch (cause) {
    throw new Error(`${file}: ${causeOf(cause)}`, { cause });
  }

  const { summary, description } = growth;
  const notes = growth.notes.map((note) => `${file}: ${note}`);
  if (!out || !result) {
    return { summary, notes, sentence: `${description}. Add --out FILE to save it.` };
  }
  const { contents, triangles } = result;
  await writeOutput(out, contents, file);
  const size = triangles === undefined ? '' : `, with ${pluralise(triangles, 'triangle')}`;
  const sentence = `${description}. Wrote ${out}${size}.`;
  return { summary: { ...summary, triangles }, notes, sentence };
}

interface Encoded {
  contents: Uint8Array | string;
  triangles?: number;
}

function encode(growth: Growth, kind: OutputKind, title: string): Encoded {
  if (kind === 'txt') return { contents: `${growth.text()}\n` };
  if (kind === 'svg') return { contents: writeSvg(growth.drawing(), { title }) };
  const parts = growth.model();
  const triangles = parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  if (kind === 'obj' && parts.some(({ texture }) => texture)) {
    growth.notes.push("An OBJ file cannot hold the leaf's texture. Write a .glb to keep it.");
  }
  return { contents: kind === 'glb' ? writeGlb(parts) : writeObj(parts), triangles };
}
