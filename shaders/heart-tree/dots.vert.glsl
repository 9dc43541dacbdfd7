// Dots that drift upward behind the tree, from wherever it is seen.
// Needs heart-instance.glsl and wind.glsl.

uniform float opacity;

varying vec3 vDot;  // the place on the dot, and its opacity

void main() {
  float rise = fract(traits.x * swayClock + traits.y);
  vec3 place = (placement() * vec4(position, 1.0)).xyz;
  place.y += 0.4 * plantHeight * (rise - 0.5);
  place.x += 0.03 * plantHeight * sin(2.0 * PI * (rise + traits.y));

  // Added after the view's rotation, so the dots face the camera and stay behind the trunk.
  vec4 middle = modelViewMatrix * vec4(0.0, 0.55 * plantHeight, 0.0, 1.0);
  gl_Position = projectionMatrix * (middle + length(modelViewMatrix[0].xyz) * vec4(place, 0.0));
  vDot = vec3(position.xy, opacity * traits.z * sin(PI * rise));
}
