// Inks the edges of every triangle, and darkens its back.

uniform float inkWidth;
uniform float inkOpacity;
varying vec3 vCorner;

void shadeSurface(inout Surface surface) {
  vec3 pixels = vCorner / max(fwidth(vCorner), 1e-6);
  float toEdge = min(pixels.x, min(pixels.y, pixels.z));
  float ink = 1.0 - smoothstep(inkWidth - 0.6, inkWidth + 0.6, toEdge);
  if (!gl_FrontFacing) surface.colour = vec3(0.16, 0.11, 0.08);
  surface.colour = mix(surface.colour, vec3(0.03, 0.02, 0.012), inkOpacity * ink);
}
