import { joinChains } from '../chains.ts';
import { preferBranches, toGuidePaths } from '../guide-paths.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import type { Guides } from '../types.ts';
import { freeFormNotes, parseObj } from './parse.ts';

export function readObjGuides(bytes: Uint8Array): Guides {
  const file = parseObj(bytes, 'l');
  const notes = freeFormNotes(file);
  const chosen = preferBranches(file.objects, notes);
  checkLimit(chosen.length, LIMITS.paths, 'objects with curves');
  const objects = chosen.map(({ name, elements }) => ({
    name: name || 'line',
    lines: joinChains(elements.map(({ corners }) => corners.map((index) => file.vertices[index]))),
  }));
  return { paths: toGuidePaths(objects), notes };
}
