// Poses a modelled leaf as the book's flat blade is posed, and keeps its own relief on top.
// Goes after leaf-pose.vert.glsl, and stands in for its shapeBlade.

void shapeWornBlade(inout vec3 point, inout vec3 normal, float unfold, float variation) {
  float relief = point.z;
  vec2 slope = normal.xy;
  shapeBlade(point, normal, unfold, variation);
  point += relief * normal;
  normal = normalize(normal + vec3(slope, 0.0));
}

#define shapeBlade shapeWornBlade
