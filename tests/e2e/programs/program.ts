// Reaches inside a running program, so that its formulas can be held against the library's.
import ts from 'typescript';
import { openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';

/** Runs a chapter's program. The handle holds its top-level functions and constants, by name. */
export async function inspectProgram(page, chapter) {
  const code = cutStage(readProgram(chapter));
  const names = ts
    .createSourceFile('program.js', code, ts.ScriptTarget.Latest)
    .statements.flatMap((statement) => statement.declarationList?.declarations ?? statement)
    .flatMap(({ name }) => name?.text ?? []);
  await page.setViewportSize({ width: 64, height: 64 });
  await openProgram(page, `${code}\nglobalThis.program = { THREE, ${names.join()} };`);
  return page.evaluateHandle('program');
}

/**
 * What a GLSL `expression`, a vec4, comes to for each of the `inputs`, which it reads as `vec4 x`.
 * `chunks` names the program's strings of GLSL that it needs, and `uniforms` its object of uniforms.
 * `values` sets some of those first. Give `shader: 'fragment'` for GLSL that only a pixel can run.
 */
export function evaluateGlsl(program, job) {
  return program.evaluate((program, job) => {
    const { THREE } = program;
    const { chunks, expression, inputs, uniforms = 'uniforms', values = {}, shader } = job;
    for (const [name, value] of Object.entries(values)) program[uniforms][name].value = value;

    const glsl = `#include <common>\n${chunks.map((name) => program[name]).join('\n')}`;
    const [inVertex, inFragment] = shader === 'fragment' ? ['', glsl] : [glsl, ''];
    const material = new THREE.ShaderMaterial({
      uniforms: program[uniforms] ?? {},
      blending: THREE.NoBlending,
      vertexShader: `${inVertex}
        attribute vec4 testInput;
        flat varying vec4 testValue;
        void main() {
          vec4 x = testInput;
          testValue = ${inVertex ? expression : 'x'};
          gl_Position = vec4((2.0 * float(gl_VertexID) + 1.0) / ${inputs.length}.0 - 1.0, 0, 0, 1);
          gl_PointSize = 1.0;
        }`,
      fragmentShader: `${inFragment}
        flat varying vec4 testValue;
        void main() {
          vec4 x = testValue;
          gl_FragColor = ${inFragment ? expression : 'x'};
        }`,
    });
    const attribute = new THREE.Float32BufferAttribute(
      inputs.flatMap((input) => [input, 0, 0, 0].flat().slice(0, 4)),
      4,
    );
    const geometry = new THREE.BufferGeometry().setAttribute('testInput', attribute);
    const points = new THREE.Points(geometry.setAttribute('position', attribute), material);
    points.frustumCulled = false;

    const renderer = (program.testRenderer ??= new THREE.WebGLRenderer());
    renderer.debug.onShaderError = (gl, _, ...shaders) => {
      throw new Error(shaders.map((one) => gl.getShaderInfoLog(one)).join(''));
    };
    const target = new THREE.WebGLRenderTarget(inputs.length, 1, { type: THREE.FloatType });
    const pixels = new Float32Array(4 * inputs.length);
    renderer.setRenderTarget(target);
    renderer.render(points, new THREE.Camera());
    renderer.readRenderTargetPixels(target, 0, 0, inputs.length, 1, pixels);
    return inputs.map((_, index) => [...pixels.subarray(4 * index, 4 * index + 4)]);
  }, job);
}
