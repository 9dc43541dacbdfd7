uniform vec3 rootColour;
uniform vec3 tipColour;
uniform float head;
varying float vHeight;

void main() {
  // #region colour
  vec3 colour = mix(rootColour, tipColour, vHeight);
  if (vHeight > 1.0 - head) colour = vec3(0.2, 0.07, 0.03);
  gl_FragColor = vec4(colour, 1.0);
  // #endregion
  #include <colorspace_fragment>
}
