const files = import.meta.glob<string>(
  ['/content/**/*.ts', '/shaders/**/*.glsl', '/src/{botany,meshes,formats}/**/*.ts'],
  { query: '?raw', import: 'default' },
);

/** The text of a source file, by its path from the project's root. For build time only. */
export async function readSource(path: string): Promise<string | undefined> {
  return files[`/${path}`]?.();
}
