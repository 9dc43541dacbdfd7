import { ScrollTrigger } from 'gsap/ScrollTrigger';
import './scroll-steps';

/** Stretches a bar across the window as the reader goes through the article. */
export function showProgress(bar: HTMLElement, article: HTMLElement): void {
  const show = ({ progress }: ScrollTrigger): string => (bar.style.scale = `${progress} 1`);
  ScrollTrigger.create({
    trigger: article,
    start: 'top top',
    end: 'bottom bottom',
    onUpdate: show,
    onRefresh: show,
  });
}
