// glTF-Transform would do this, but it imports node:fs, which stops a plain browser bundle.
import { dataViewOf, GLB, type Json } from './schema.ts';

const ARRAY_BUFFER = 34962;
const ELEMENT_ARRAY_BUFFER = 34963;

const aligned = (length: number): number => Math.ceil(length / 4) * 4;

/** Collects a scene's JSON and its one buffer, and packs them as a GLB. */
export class GlbBuilder {
  readonly #lists: Record<string, unknown[]> = {};
  readonly #data: { bytes: Uint8Array; offset: number }[] = [];
  #length = 0;

  /** Appends to a top-level list, and gives the new entry's index. glTF forbids empty lists. */
  add(list: string, item: unknown): number {
    return (this.#lists[list] ??= []).push(item) - 1;
  }

  require(extension: string): void {
    if (this.#lists.extensionsUsed?.includes(extension)) return;
    this.add('extensionsUsed', extension);
    this.add('extensionsRequired', extension);
  }

  addView({ buffer, byteOffset, byteLength }: ArrayBufferView, target?: number): number {
    const offset = this.#length;
    this.#data.push({ bytes: new Uint8Array(buffer, byteOffset, byteLength), offset });
    this.#length += aligned(byteLength);
    return this.add('bufferViews', { buffer: 0, byteOffset: offset, byteLength, target });
  }

  addAttribute(values: Float32Array, width: number): number {
    const [min, max] = [Array(width).fill(Infinity), Array(width).fill(-Infinity)];
    values.forEach((value, i) => {
      min[i % width] = Math.min(min[i % width], value);
      max[i % width] = Math.max(max[i % width], value);
    });
    const bufferView = this.addView(values, ARRAY_BUFFER);
    const [type, count] = [`VEC${width}`, values.length / width];
    return this.add('accessors', { bufferView, componentType: 5126, type, count, min, max });
  }

  addIndices(indices: Uint32Array): number {
    // 65,535 itself means "restart" among 16-bit indices.
    const short = indices.every((index) => index < 0xffff);
    return this.add('accessors', {
      bufferView: this.addView(short ? new Uint16Array(indices) : indices, ELEMENT_ARRAY_BUFFER),
      componentType: short ? 5123 : 5125,
      type: 'SCALAR',
      count: indices.length,
    });
  }

  addMeshNode(name: string, primitive: Json): void {
    this.add('nodes', { name, mesh: this.add('meshes', { name, primitives: [primitive] }) });
  }

  pack(): Uint8Array<ArrayBuffer> {
    const root = {
      asset: { version: '2.0', generator: 'Meristem' },
      scene: 0,
      scenes: [{ nodes: this.#lists.nodes?.map((_, index) => index) }],
      ...this.#lists,
      buffers: this.#length ? [{ byteLength: this.#length }] : undefined,
    };
    const json = new TextEncoder().encode(JSON.stringify(root));
    const jsonEnd = 20 + aligned(json.length);
    const glb = new Uint8Array(this.#length ? jsonEnd + 8 + this.#length : jsonEnd);
    const setWords = (offset: number, words: number[]): void =>
      words.forEach((word, i) => dataViewOf(glb).setUint32(offset + 4 * i, word, true));

    setWords(0, [GLB.magic, 2, glb.length, jsonEnd - 20, GLB.jsonChunk]);
    glb.fill(' '.charCodeAt(0), 20, jsonEnd).set(json, 20);
    if (this.#length) setWords(jsonEnd, [this.#length, GLB.binaryChunk]);
    for (const { bytes, offset } of this.#data) glb.set(bytes, jsonEnd + 8 + offset);
    return glb;
  }
}
