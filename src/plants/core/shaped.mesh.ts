import {
  type BufferGeometry,
  CustomBlending,
  type IUniform,
  type Material,
  Mesh,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  type MeshLambertMaterial,
  type MeshStandardMaterial,
  OneFactor,
} from 'three';
import surfaceLight from '../../../shaders/core/surface-light.glsl?raw';
import surface from '../../../shaders/core/surface.glsl?raw';

/** GLSL files, in the order they are joined, and the uniforms they read. */
export interface Shape {
  /** Defines `void shapeVertex(inout vec3 point, inout vec3 normal)`, in the mesh's own space. */
  vertex: string[];
  /** Defines `void shadeSurface(inout Surface surface)`. */
  fragment?: string[];
  /** Defines `float coverage()`: 0 outside the outline, 1 inside. Shadows have the same outline. */
  cutout?: string[];
  uniforms: Record<string, IUniform>;
}

type LitMaterial = MeshStandardMaterial | MeshLambertMaterial;

/** A mesh that takes its shape in the vertex shader, yet keeps three's lights, fog and shadows. */
export class ShapedMesh<M extends LitMaterial = MeshStandardMaterial> extends Mesh<
  BufferGeometry,
  M
> {
  readonly shape: Shape;

  constructor(geometry: BufferGeometry, material: M, shape: Shape) {
    super(geometry, material);
    this.shape = shape;
    this.castShadow = this.receiveShadow = true;
    // Coverage is also written as alpha. Unblended, it would leave a bright fringe on the canvas.
    if (shape.cutout) {
      material.setValues({
        alphaToCoverage: true,
        blending: CustomBlending,
        blendSrcAlpha: OneFactor,
      });
    }

    extend(material, shape, litFragment);
    this.customDepthMaterial = extend(new MeshDepthMaterial(), shape, shadowFragment);
    this.customDistanceMaterial = extend(new MeshDistanceMaterial(), shape, shadowFragment);
  }

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    this.material.dispose();
    this.customDepthMaterial?.dispose();
    this.customDistanceMaterial?.dispose();
  }
}

function extend<M extends Material>(
  material: M,
  shape: Shape,
  patchFragment: (source: string, shape: Shape) => string,
): M {
  const key = [shape.vertex, shape.fragment, shape.cutout].join();
  material.customProgramCacheKey = () => key;
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, shape.uniforms);
    shader.vertexShader = shapedVertex(shader.vertexShader, shape);
    shader.fragmentShader = patchFragment(shader.fragmentShader, shape);
  };
  return material;
}

/** Puts declarations before a shader's main(), and statements at its start. */
function openMain(source: string, files: string[], statements: string): string {
  const declarations = [...new Set(files)].join('\n');
  return source.replace(/void main\s*\(\)\s*\{/, (main) => `${declarations}\n${main}${statements}`);
}

function shapedVertex(source: string, { vertex }: Shape): string {
  const start = `
    vec3 shapedPoint = position, shapedNormal = normal;
    shapeVertex(shapedPoint, shapedNormal);`;
  return openMain(source, vertex, start)
    .replace('#include <beginnormal_vertex>', '$&\nobjectNormal = shapedNormal;')
    .replace('#include <begin_vertex>', '$&\ntransformed = shapedPoint;');
}

function shadowFragment(source: string, { cutout }: Shape): string {
  return cutout ? openMain(source, cutout, 'if (coverage() < 0.5) discard;') : source;
}

function litFragment(source: string, { fragment, cutout }: Shape): string {
  // Alpha counts twice, as samples and in blending.
  const cut = cutout
    ? 'diffuseColor.a *= sqrt(coverage());\nif (diffuseColor.a <= 0.0) discard;'
    : '';
  if (!fragment) return openMain(source, cutout ?? [], '').replace(alphaTest, `${cut}\n$&`);

  const standard = source.includes('#define STANDARD');
  const direct = standard ? 'RE_Direct_Physical' : 'RE_Direct_Lambert';
  const lightBothSides = `
    #undef RE_Direct
    #define RE_Direct(l, p, n, v, c, m, r) ${direct}(l, p, n, v, c, m, r); addTransmission(l, n, r)`;
  const shade = `
    surface = Surface(diffuseColor.rgb, ${standard ? 'roughness' : '1.0'}, 0.0, vec3(0.0));
    shadeSurface(surface);
    diffuseColor.rgb = surface.colour;`;
  const hasBump = fragment.some((file) => file.includes('.bump'));
  const tilt = hasBump ? 'normal = perturbNormal(normal, -vViewPosition);' : '';

  const files = [surface, ...(cutout ?? []), ...fragment, surfaceLight, lightBothSides];
  return openMain(source, files, '')
    .replace(alphaTest, `${cut}\n${shade}\n$&`)
    .replace('#include <roughnessmap_fragment>', '$&\nroughnessFactor = surface.roughness;')
    .replace('#include <normal_fragment_maps>', `$&\n${tilt}`);
}

const alphaTest = '#include <alphatest_fragment>';
