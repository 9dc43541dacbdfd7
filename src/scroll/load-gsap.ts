export type Motion = typeof import('./gsap.ts');

/** Signs that the page has moved or is about to. */
const stirrings = ['scroll', 'resize', 'wheel', 'pointerdown', 'keydown'];
const IDLE_MS = 2000;

/**
 * gsap has nothing to do until the page moves, so it does not compete with the first figure for the
 * network. It loads when the reader stirs, or a little after that figure is live.
 */
export const motion: Promise<Motion> = new Promise((wanted) => {
  if (scrollY > 0) wanted(undefined);
  for (const type of stirrings) addEventListener(type, wanted, { once: true, passive: true });
  addEventListener('live', () => setTimeout(wanted, IDLE_MS), { once: true });
}).then(() => import('./gsap.ts'));
