// The cheapest fanned leaf: its triangles have the outline already, and its veins are ruled lines.

uniform vec3 leafColour;
uniform vec3 leafVeinColour;
uniform vec3 leafFan;
uniform vec2 leafStalk;

varying vec2 vBlade;
varying vec2 vBladeState;
varying vec3 vLeafTint;

void shadeSurface(inout Surface surface) {
  float unfold = vBladeState.x, variation = vBladeState.y;
  vec2 point = vec2(vBlade.x - leafStalk.x, abs(vBlade.y));
  float angle = atan(point.y, point.x + 1e-9), reach = length(point);
  float turned = angle - leafFan.y * min(round(angle / (leafFan.y + 1e-6)), leafFan.x);
  float across = reach * abs(turned);
  float toSide = abs(fract(6.0 * (reach - 0.9 * across) + 0.4) - 0.5) / 8.0;

  float soft = max(0.008, 0.6 * length(fwidth(vBlade)));
  float vein = max(0.006 * (1.0 - across / (1.5 * soft)), 0.002 * (1.0 - toSide / soft)) / soft;
  // Each half of a lobe slopes its own way, and takes the light differently.
  float shade = 0.95 + 0.14 * sign(turned * vBlade.y) + 2.0 * min(across, toSide);

  vec3 colour = leafColour * shade * mix(0.8, 1.4, fract(7.0 * variation));
  colour = mix(mix(vec3(0.2, 0.5, 0.2), colour, unfold), leafVeinColour, max(vein, 0.0));
  // A little grey stands in for the sky that a waxed leaf would reflect.
  surface.colour = (colour + vec3(0.012, 0.016, 0.016)) * vLeafTint;
  surface.glow = surface.colour * vec3(1.2, 1.0, 0.25);
}
