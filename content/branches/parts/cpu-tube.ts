import { CylinderGeometry, DoubleSide, MeshStandardMaterial, Vector3 } from 'three';
import { ShapedMesh } from '../../../src/plants/core/shaped.mesh.ts';

/** Takes a vertex of the unit cylinder to where it should be. */
export type VertexTransform = (vertex: Vector3) => Vector3;

const vertexShader = `
  attribute vec3 unit;
  varying vec3 vBark;
  void shapeVertex(inout vec3 point, inout vec3 normal) { vBark = unit.xzy; }`;

/** A unit cylinder that is posed on the CPU, so that a figure can stop it halfway or get it wrong. */
export class CpuTube extends ShapedMesh {
  constructor(rings: number, sides: number, fragment?: string) {
    const geometry = new CylinderGeometry(1, 1, 1, sides, rings - 1, true);
    // The seam goes to the back, where its crease does not show.
    geometry.translate(0, 0.5, 0).rotateY(Math.PI);
    geometry.setAttribute('unit', geometry.attributes.position.clone());
    const material = new MeshStandardMaterial({ color: '#a4cc6a', side: DoubleSide });
    super(geometry, material, {
      vertex: [vertexShader],
      fragment: fragment ? [fragment] : undefined,
      uniforms: {},
    });
    this.frustumCulled = this.castShadow = this.receiveShadow = false;
  }

  pose(transform: VertexTransform): void {
    const { unit, position } = this.geometry.attributes;
    for (let index = 0; index < unit.count; index++) {
      const { x, y, z } = transform(new Vector3().fromBufferAttribute(unit, index));
      position.setXYZ(index, x, y, z);
    }
    position.needsUpdate = true;
    this.geometry.computeVertexNormals();
  }
}

/** The outline of the ring at height `h`, for the pen. */
export function ringOutline(transform: VertexTransform, h: number): Vector3[] {
  return Array.from({ length: 41 }, (_, side) => {
    const angle = (2 * Math.PI * side) / 40;
    return transform(new Vector3(Math.cos(angle), h, Math.sin(angle)));
  });
}
