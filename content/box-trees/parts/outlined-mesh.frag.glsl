// Draws the edges of every triangle, and darkens its back.

uniform float edgeWidth;
uniform float edgeOpacity;
varying vec3 vBarycentric;

void shadeSurface(inout Surface surface) {
  vec3 pixels = vBarycentric / max(fwidth(vBarycentric), 1e-6);
  float toEdge = min(pixels.x, min(pixels.y, pixels.z));
  float edge = 1.0 - smoothstep(edgeWidth - 0.6, edgeWidth + 0.6, toEdge);
  if (!gl_FrontFacing) surface.colour = vec3(0.16, 0.11, 0.08);
  surface.colour = mix(surface.colour, vec3(0.03, 0.02, 0.012), edgeOpacity * edge);
}
