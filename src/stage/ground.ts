import { CircleGeometry, Mesh, ShadowMaterial } from 'three';

export interface GroundOptions {
  /** Shadows fade out toward this distance from the origin. */
  radius?: number;
  /** The radius of a soft dark patch under whatever stands at the origin. */
  contact?: number;
}

const varyings = 'varying vec2 vPlace;\nvarying vec3 vClip;';

/** An unseen floor at y = 0 that lets shadows fall on the paper. */
export class Ground extends Mesh<CircleGeometry, ShadowMaterial> {
  constructor({ radius = 1, contact = 0 }: GroundOptions = {}) {
    super(
      new CircleGeometry(radius, 32).rotateX(-Math.PI / 2),
      new ShadowMaterial({ color: '#20180a', opacity: 0.26, depthWrite: false }),
    );
    this.receiveShadow = true;
    this.material.onBeforeCompile = (shader) => {
      shader.uniforms.radii = { value: [radius, Math.max(contact, 1e-6)] };
      shader.vertexShader = `${varyings}\n${shader.vertexShader}`.replace(
        '#include <project_vertex>',
        '$&\nvPlace = position.xz;\nvClip = gl_Position.xyw;',
      );
      shader.fragmentShader = `${varyings}\nuniform vec2 radii;\n${shader.fragmentShader}`.replace(
        '#include <tonemapping_fragment>',
        `vec2 away = length(vPlace) / radii;
        gl_FragColor.a *= 1.0 - smoothstep(0.35, 1.0, away.x);
        gl_FragColor.a += 1.6 * opacity * exp(-3.0 * away.y * away.y * away.y);
        // The stage has no frame, so no shadow may be cut off at its edge.
        vec2 inView = 1.0 - smoothstep(0.82, 1.0, abs(vClip.xy / vClip.z));
        gl_FragColor.a *= inView.x * inView.y;`,
      );
    };
  }
}
