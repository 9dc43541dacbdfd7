import { BufferGeometry, Group, Mesh, MeshLambertMaterial, type MeshStandardMaterial } from 'three';
import { ShapedMesh } from '../plants/core/shaped.mesh.ts';

type MergedMesh = ShapedMesh<MeshStandardMaterial | MeshLambertMaterial>;

const tints = ['#d9643a', '#e0b23c', '#6fa845', '#3a9c9c', '#5b7fd0', '#b069b8', '#d96a8c'];

/** Draws a merged mesh the slow way: a mesh for each part, each in a colour of its own. */
export class SeparateParts extends Group {
  private readonly merged: MergedMesh;
  private readonly palette: ShapedMesh<MeshLambertMaterial>[];

  constructor(merged: MergedMesh) {
    super();
    this.merged = merged;
    this.palette = tints.map((color) => {
      const material = new MeshLambertMaterial({ color, side: merged.material.side });
      return new ShapedMesh(new BufferGeometry(), material, {
        ...merged.shape,
        fragment: undefined,
      });
    });
  }

  /** Starts a new mesh wherever the attribute that names each vertex's part changes. */
  split(attribute: string): void {
    const { attributes, index } = this.merged.geometry;
    this.clearParts();
    if (!index) return;
    const partAt = (corner: number): number => attributes[attribute].getX(index.getX(corner));

    for (let first = 0, next = 3; next <= index.count; next += 3) {
      if (next < index.count && partAt(next) === partAt(first)) continue;
      const geometry = Object.assign(new BufferGeometry(), { attributes, index });
      geometry.setDrawRange(first, next - first);
      const { material, customDepthMaterial } = this.palette[partAt(first) % tints.length];
      const settings = { customDepthMaterial, castShadow: true, frustumCulled: false };
      this.add(Object.assign(new Mesh(geometry, material), settings));
      first = next;
    }
  }

  override dispose(): void {
    this.clearParts();
    for (const sample of this.palette) sample.dispose();
  }

  private clearParts(): void {
    for (const part of this.children) if (part instanceof Mesh) part.geometry.dispose();
    this.clear();
  }
}
