// Colours one pixel of a stalk.

varying float vHeight;
varying float vHead;
varying float vDryness;

vec3 stalkColour() {
  vec3 tip = mix(vec3(0.26, 0.5, 0.06), vec3(0.72, 0.62, 0.16), vDryness);
  vec3 green = mix(vec3(0.04, 0.14, 0.02), tip, vHeight);
  vec3 brown = mix(vec3(0.13, 0.045, 0.018), vec3(0.3, 0.12, 0.035), vDryness);
  return mix(green, brown, smoothstep(0.1, 0.4, vHead));
}
