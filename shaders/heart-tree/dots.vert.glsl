// Dots that drift upward behind the tree, from wherever it is seen.
// Needs instances.glsl and wind.glsl.

uniform float opacity;

attribute float cycles;  // how many times it rises in one loop of swayClock
attribute float phase;
attribute float peakOpacity;

varying vec3 vDot;  // the position on the dot, and its opacity

void main() {
  float rise = fract(cycles * swayClock + phase);
  vec3 offset = (placementMatrix() * vec4(position, 1.0)).xyz;
  offset.y += 0.4 * plantHeight * (rise - 0.5);
  offset.x += 0.03 * plantHeight * sin(2.0 * PI * (rise + phase));

  // Added after the view's rotation, so the dots face the camera and stay behind the trunk.
  vec4 middle = modelViewMatrix * vec4(0.0, 0.55 * plantHeight, 0.0, 1.0);
  gl_Position = projectionMatrix * (middle + length(modelViewMatrix[0].xyz) * vec4(offset, 0.0));
  vDot = vec3(position.xy, opacity * peakOpacity * sin(PI * rise));
}
