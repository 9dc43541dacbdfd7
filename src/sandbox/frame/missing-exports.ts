import type { Modules } from '../compile/modules.ts';

/**
 * The same modules, which call `onMissing` when one reads a name that another does not export.
 * The name is still undefined, since `THREE.Something` may be a test for a feature.
 */
export function watchExports(
  modules: Modules,
  onMissing: (id: string, name: string) => void,
): Modules {
  const watched = new WeakSet<object>();
  const watch = (exports: unknown, id: string): unknown => {
    if (typeof exports !== 'object' || !exports || watched.has(exports)) return exports;
    watched.add(exports);
    // Only a name that the module lacks gets as far as its prototype, so the rest cost nothing.
    const get = (target: object, name: string | symbol): unknown => {
      if (typeof name === 'string' && !(name in target)) onMissing(id, name);
      return Reflect.get(target, name);
    };
    Reflect.setPrototypeOf(exports, new Proxy({}, { get }));
    return exports;
  };
  const entries = Object.entries(modules).map(([id, [imports, body]]) => {
    const watchedBody: typeof body = (require, ...rest) =>
      body((specifier) => watch(require(specifier), imports[specifier] ?? specifier), ...rest);
    return [id, [imports, watchedBody]];
  });
  return Object.fromEntries(entries);
}
