import { type EnvironmentModuleNode, isRunnableDevEnvironment, type Plugin } from 'vite';

/**
 * Figures and shaders run in the browser, but pages also read them, for declarations and excerpts.
 * Astro's dev server keeps its old copy of a module that the browser has too, so this drops it.
 */
export const refreshPages: Plugin = {
  name: 'refresh-pages',
  hotUpdate({ modules }) {
    const { environment } = this;
    if (!isRunnableDevEnvironment(environment)) return;
    const { evaluatedModules } = environment.runner;

    const stale = new Set<EnvironmentModuleNode>(modules);
    for (const module of stale) {
      for (const importer of module.importers) stale.add(importer);
      const evaluated = module.id && evaluatedModules.getModuleById(module.id);
      if (evaluated) evaluatedModules.invalidateModule(evaluated);
    }
  },
};
