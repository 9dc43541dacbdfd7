// The cheapest leaf. Its triangles have the outline already, and its veins and gloss are painted on.

uniform vec3 leafColour;
uniform vec3 leafVeinColour;
uniform vec4 leafFinish; // margin, mottle, gloss, translucency

varying vec2 vLeafPoint;
varying vec2 vLeafState;
varying vec3 vLeafTint;

// Halfway between the eye and a window above its left shoulder.
const vec3 HALF_VECTOR = vec3(-0.36, 0.48, 0.8);

void shadeSurface(inout Surface surface) {
  float unfold = vLeafState.x, variation = vLeafState.y, across = abs(vLeafPoint.y);

  // Side veins lie where `veinIndex` is whole. They fan backward at the base, and sweep toward the tip.
  float sweep = across * (0.15 + 1.5 * across) + 1.3 * across * (vLeafPoint.x - 0.25);
  float veinIndex = 4.6 * (vLeafPoint.x - sweep) + 0.15 * sign(vLeafPoint.y);
  float between = veinIndex - round(veinIndex);
  float pixel = length(fwidth(vLeafPoint));
  float soft = max(0.012, 0.8 * pixel);
  float midrib = (0.014 - 0.01 * vLeafPoint.x) * (1.0 - across / (1.3 * soft));
  float sides = max(0.0, 0.0075 - 0.013 * across) * (1.0 - abs(between) / (5.5 * soft));
  float vein = clamp(max(midrib, sides) / soft, 0.0, 1.0);

  // The blade swells between its veins, so one flank of each swell catches the gloss.
  float swell = sin(PI * fract(veinIndex)), flank = sin(2.0 * PI * veinIndex);
  float facing = max(0.0, dot(normalize(vNormal), HALF_VECTOR) + 0.022 * flank);
  float gloss = gl_FrontFacing ? leafFinish.z * pow(min(facing, 1.0), 22.0) : 0.0;

  vec3 colour = leafColour * mix(0.75, 1.25, fract(7.0 * variation));
  colour *= 1.12 + 0.14 * swell + 0.09 * sign(vLeafPoint.y) - 0.7 * across;
  colour.r *= mix(0.85, 1.4, fract(13.0 * variation)) + 0.7 * max(0.0, 1.0 - 7.0 * across);
  colour = mix(mix(vec3(0.2, 0.5, 0.2), colour, unfold), leafVeinColour, 0.8 * vein);
  colour = min(colour * vLeafTint, 0.7);

  surface.colour = colour + vec3(0.7, 0.9, 1.0) * (0.01 + 0.075 * gloss);
  surface.transmission = leafFinish.w * colour * vec3(1.9, 1.6, 0.35);
}
