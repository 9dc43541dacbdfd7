import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';

gsap.registerPlugin(ScrollTrigger);
// A slow frame must not stretch an ease: the figure would lag far behind the text.
gsap.ticker.lagSmoothing(0);

// Fonts, opened details and a loaded editor all move the text.
const refreshSoon = gsap.delayedCall(0.1, () => ScrollTrigger.refresh(true)).pause();
new ResizeObserver(() => refreshSoon.restart(true)).observe(document.body);

export { gsap, ScrollTrigger };
