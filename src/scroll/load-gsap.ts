export type GsapModule = typeof import('./gsap.ts');

/** Events that show that the page has moved or is about to. */
const INTERACTION_EVENTS = ['scroll', 'resize', 'wheel', 'pointerdown', 'keydown'];
const IDLE_MS = 2000;

/**
 * gsap has nothing to do until the page moves, so it does not compete with the first figure for the
 * network. It loads on the first interaction, or a little after that figure is live.
 */
export const gsapLoaded: Promise<GsapModule> = new Promise((resolve) => {
  if (scrollY > 0) resolve(undefined);
  for (const type of INTERACTION_EVENTS)
    addEventListener(type, resolve, { once: true, passive: true });
  addEventListener('live', () => setTimeout(resolve, IDLE_MS), { once: true });
}).then(() => import('./gsap.ts'));
