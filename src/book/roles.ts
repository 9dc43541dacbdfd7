import type { Hue } from '../stage/palette.ts';
import { chapterAt, fail } from './checks.ts';

type Roles = Record<string, Hue>;

const modules = import.meta.glob<Roles>('/content/*/roles.ts', { eager: true, import: 'roles' });

/** The quantities a chapter talks about, and the hue that each one keeps. */
export const rolesOf = (chapter: string): Roles => modules[`/content/${chapter}/roles.ts`] ?? {};

export function checkRole(at: string, role: string): string {
  const chapter = chapterAt(at);
  if (Object.hasOwn(rolesOf(chapter), role)) return role;
  return fail(at, `content/${chapter}/roles.ts has no role "${role}"`);
}

/** Colours each role's terms, and the control of a param with the same name. */
export function rolesCss(chapter: string): string {
  return Object.entries(rolesOf(chapter))
    .map(([role, hue]) => `.role-${role},[data-param="${role}"]{--role:var(--${hue})}`)
    .join('');
}
