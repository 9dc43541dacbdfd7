// One instance for each batch of a patch's blades. Needs meadow-blades.glsl.

attribute vec3 bladeVertex;  // where it lies on the next coarser blade; its blade in the batch
attribute vec4 batch;        // the patch's column and row, the batch's first blade, the morph

// The mesh's origin is kept near the viewer, so that none of these is ever large.
uniform vec2 originCell;  // the patch of the field that lies at the origin
uniform vec3 eye;
uniform vec2 centre;
uniform vec3 clearings[8];  // x, z and radius
uniform int clearingCount;

uniform float bladesPerPatch;
uniform float thinningRate;  // 1 over the distance out to which every blade is kept

float vigour(vec2 root) {
  float least = 1.0 - smoothstep(0.42, 0.5, distance(root, centre) / fieldSize);
  for (int i = 0; i < clearingCount; i++) {
    least = min(least, smoothstep(1.0, 1.6, distance(root, clearings[i].xy) / clearings[i].z));
  }
  return least;
}

void shapeVertex(inout vec3 point, inout vec3 normal) {
  float number = batch.z + bladeVertex.z;
  vec2 home = mod(originCell + batch.xy, PATCHES);
  Blade blade = sow(batch.xy, home, number);

  float rank = number / bladesPerPatch;
  vec3 root = vec3(blade.root.x, 0.0, blade.root.y);
  float sparsity = min(distance(root, eye) * thinningRate, 12.0);
  // #region thin
  blade.width *= clamp(2.5 - 2.0 * rank * sparsity, 0.0, 1.0);
  blade.width *= max(sparsity, 1.0);
  // #endregion

  // The last batch may have more room than there are blades.
  float size = number < bladesPerPatch ? vigour(blade.root) : 0.0;
  blade.height *= size;
  blade.width *= size;

  placeOnBlade(blade, mix(position.xy, bladeVertex.xy, batch.w), point, normal);
}
