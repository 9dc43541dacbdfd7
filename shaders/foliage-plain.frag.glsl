// The cheapest leaf: its triangles have the outline already, and its veins are ruled lines.

uniform vec3 leafColour;
uniform vec3 leafVeinColour;

varying vec2 vBlade;
varying vec2 vBladeState;
varying vec3 vLeafTint;

void shadeSurface(inout Surface surface) {
  float unfold = vBladeState.x, variation = vBladeState.y, across = abs(vBlade.y);
  float toSide = abs(fract(5.0 * (vBlade.x - across * (1.1 - 1.2 * across))) - 0.5) / 7.0;
  float toVein = min(0.5 * across, toSide);
  float soft = max(0.006, 0.5 * fwidth(vBlade.x + vBlade.y));
  float vein = 0.003 / soft * (1.0 - smoothstep(0.0, 1.4 * soft, toVein));

  vec3 colour = leafColour * (0.75 + 0.55 * fract(7.0 * variation) + 3.0 * toVein);
  colour.r *= 0.9 + 0.5 * fract(13.0 * variation);
  colour = mix(mix(vec3(0.2, 0.5, 0.2), colour, unfold), leafVeinColour, vein);
  // A little grey stands in for the sky that a waxed leaf would reflect.
  surface.colour = colour * vLeafTint + vec3(0.008, 0.012, 0.016);
  surface.glow = surface.colour * vec3(1.9, 1.6, 0.35);
}
