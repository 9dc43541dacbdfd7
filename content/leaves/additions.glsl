// Lines that the chapter prints for the reader to add to example.ts.

// #region hash
float hash01(ivec2 cell) {
  return hash01(uint(cell.x) + 0x9e3779b9u * uint(cell.y));
}
// #endregion

// #region finish
vec2 shifted = vLeafPoint + 20.0; // The hashes need positive coordinates.
float blotch = 0.78 * noise(4.0 * shifted) + 0.22 * noise(23.0 * shifted);
diffuseColor.rgb = mix(diffuseColor.rgb, blush, 0.8 * smoothstep(0.35, 1.0, blotch));

vec2 slanted = mat2(0.8, 0.6, -0.6, 0.8) * vLeafPoint + 20.0; // A turn hides the squares.
float toNet = voronoiEdgeDistance(15.0 * slanted) / 15.0;
float toFineNet = voronoiEdgeDistance(53.0 * slanted.yx) / 53.0;
vein = max(vein, 0.55 * lineCoverage(toNet, 0.1 * leafVeinWidth, pixelSize));
vein = max(vein, 0.42 * lineCoverage(toFineNet, 0.07 * leafVeinWidth, pixelSize));
// #endregion

// #region translucency
vec3 filtered = diffuseColor.rgb * vec3(2.1, 1.8, 0.45) / (1.0 + 1.6 * diffuseColor.rgb);
float fromBehind = max(0.0, -dot(normal, directionalLights[0].direction));
totalEmissiveRadiance += fromBehind * directionalLights[0].color * filtered / PI;
// #endregion

// #region fan
// Before foldIntoFan: fanPairs, fanAngle and fanShrink. A single blade needs none of this.
const vec3 leafFan = vec3(2.0, radians(58.0), 0.64);

// In place of the first line of pixelGlsl:
vec2 point = foldIntoFan(vLeafPoint);

// After the line that sets outward, so that side veins thin out before the next blade:
outward = clamp(2.0 * point.y / (leafFan.y * point.x + 1e-6), outward, 1.2);
// #endregion
