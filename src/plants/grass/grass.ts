// shaders/grass/grass.vert.glsl is the twin of this file on the GPU.

/** The copy of `position` that is nearest to `viewer`, in a field that repeats every `size`. */
export function wrapAround(position: number, viewer: number, size: number): number {
  return position + size * Math.round((viewer - position) / size);
}
