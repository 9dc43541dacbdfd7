import { type IUniform, Mesh, PlaneGeometry, ShaderMaterial } from 'three';

const vertexShader = `
  varying vec2 vLeafPoint;
  void main() {
    vLeafPoint = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

/** One unlit quad around the leaf, for a fragment shader to paint. `vLeafPoint` is its x and y. */
export function shaderQuad(fragment: string[], uniforms: Record<string, IUniform>): Mesh {
  const fragmentShader = fragment.join('\n');
  const material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms,
    transparent: true,
  });
  return new Mesh(new PlaneGeometry(3, 3).translate(0.5, 0, 0), material);
}
