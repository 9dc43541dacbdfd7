// Joins the primer's program to the scroll bar, as the last section of the primer describes.
// #region scrub
import gsap from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';

gsap.registerPlugin(ScrollTrigger);
document.body.style.height = '400vh';
controls.enableZoom = false;

uniforms.grow.value = 0;
gsap.to(uniforms.grow, {
  value: 1,
  ease: 'none',
  scrollTrigger: { start: 0, end: 'max', scrub: 0.5 },
});
// #endregion

declare const uniforms: { grow: { value: number } };
declare const controls: { enableZoom: boolean };
