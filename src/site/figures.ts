import type { Figure } from '../stage/figure.ts';

const modules = import.meta.glob<Figure>('/content/*/figures/*.ts', { import: 'default' });

const pathOf = (id: string): string => `/content/${id.replace('/', '/figures/')}.ts`;

/** Every figure in the book, as `<chapter>/<figure>`. */
export const figureIds = (): string[] =>
  Object.keys(modules).map((path) => path.replace(/^\/content\/|figures\/|\.ts$/g, ''));

export async function loadFigure(id: string): Promise<Figure> {
  const load = modules[pathOf(id)];
  if (!load) throw new Error(`there is no figure at ${pathOf(id).slice(1)}`);
  return load();
}
