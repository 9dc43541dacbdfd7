import { CircleGeometry, Mesh, ShadowMaterial } from 'three';
import { darkSchemeQuery } from '../dom.ts';

export interface GroundOptions {
  /** Shadows fade out toward this distance from the origin. */
  radius?: number;
  /** The radius of a soft dark patch under whatever stands at the origin. */
  contact?: number;
}

const varyings = 'varying vec2 vGroundXZ;\nvarying vec3 vClip;';
const uniforms = 'uniform vec2 radii;\nuniform bool darkTheme;';
const shading = `
  vec2 distances = length(vGroundXZ) / radii;
  float near = 1.0 - smoothstep(0.35, 1.0, distances.x);
  float shade = near * gl_FragColor.a + 1.6 * opacity * exp(-3.0 * distances.y * distances.y * distances.y);
  // Dark paper cannot show a shadow, so there the shadow is cut out of a pool of light.
  float pool = 0.15 * (1.0 - smoothstep(0.1, 1.0, distances.x)) * max(0.0, 1.0 - shade / opacity);
  gl_FragColor = darkTheme ? vec4(0.62, 0.66, 0.4, pool) : vec4(color, shade);
  // The stage has no frame, so nothing may be cut off at its edge.
  vec2 inView = 1.0 - smoothstep(0.78, 1.0, abs(vClip.xy / vClip.z));
  gl_FragColor.a *= inView.x * inView.y;`;

/** An unseen floor at y = 0 that lets shadows fall on the paper. */
export class Ground extends Mesh<CircleGeometry, ShadowMaterial> {
  constructor({ radius = 1, contact = 0 }: GroundOptions = {}) {
    super(
      new CircleGeometry(radius, 32).rotateX(-Math.PI / 2),
      new ShadowMaterial({ color: '#20180a', opacity: 0.26, depthWrite: false }),
    );
    this.receiveShadow = true;
    const darkTheme = { value: false };
    this.onBeforeRender = () => void (darkTheme.value = darkSchemeQuery().matches);
    this.material.onBeforeCompile = (shader) => {
      shader.uniforms.radii = { value: [radius, Math.max(contact, 1e-6)] };
      shader.uniforms.darkTheme = darkTheme;
      const setVaryings = '$&\nvGroundXZ = position.xz;\nvClip = gl_Position.xyw;';
      const vertex = shader.vertexShader.replace('#include <project_vertex>', setVaryings);
      const fragment = shader.fragmentShader.replace('#include <tonemapping_fragment>', shading);
      shader.vertexShader = `${varyings}\n${vertex}`;
      shader.fragmentShader = `${varyings}\n${uniforms}\n${fragment}`;
    };
  }
}
