// A reader's file as a figure embeds it: JSON in a text param, small enough to go in a link.

export interface EmbeddedMesh {
  positions: number[];
  indices: number[];
  colours?: number[];
  uvs?: number[];
  /** A picture, as a data URL. */
  texture?: string;
}

export interface EmbeddedFile {
  name: string;
  /** x, y and z in turn. The curves stand on y = 0 about the y axis, and their longest side is 1. */
  curves?: number[][];
  leaf?: EmbeddedMesh;
  /** Whether the plant uses `leaf` in place of its procedural one. */
  worn?: boolean;
  blade?: EmbeddedMesh;
}

const areTriples = (data: unknown): data is number[] =>
  Array.isArray(data) && data.length > 0 && data.length % 3 === 0 && data.every(Number.isFinite);

function isMesh({ positions, indices, texture = 'data:image/' }: EmbeddedMesh): boolean {
  if (!areTriples(positions) || !areTriples(indices)) return false;
  const isVertex = (index: number): boolean => positions[3 * index] !== undefined;
  return indices.every(isVertex) && texture.startsWith('data:image/');
}

/** The text may have come in a link, so it is checked. It must hold `part`. */
export function parseEmbeddedFile<Part extends 'curves' | 'blade'>(
  text: string,
  part: Part,
): EmbeddedFile & Required<Pick<EmbeddedFile, Part>> {
  try {
    const file = JSON.parse(text);
    const { curves = [[0, 0, 0]], leaf, blade }: EmbeddedFile = file;
    const areMeshesValid = [leaf, blade].every((mesh) => !mesh || isMesh(mesh));
    if (file[part] && areMeshesValid && curves.length > 0 && curves.every(areTriples)) return file;
  } catch {
    // Whatever is wrong with it, the advice is the same.
  }
  throw new Error(`The file embedded in this figure is damaged: its ${part} cannot be read.`);
}
