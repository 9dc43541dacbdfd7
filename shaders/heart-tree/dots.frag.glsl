// A soft disc, like a light out of focus.

uniform vec3 dotColour;

varying vec3 vDot;

void main() {
  gl_FragColor = vec4(dotColour, vDot.z * (1.0 - smoothstep(0.75, 1.0, length(vDot.xy))));
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
}
