// Gives each leaf its own tint. The blade's shader comes first, under the name shadeBlade.
#undef shadeSurface

varying vec3 vLeafTint;

void shadeSurface(inout Surface surface) {
  shadeBlade(surface);
  surface.colour *= vLeafTint;
  surface.glow *= vLeafTint;
}
