import { element } from '../../stage/dom.ts';
import type { ProgramLoop } from './loop.ts';
import { STILL_TIME } from './still-time.ts';

/** Adds Play and Pause to a page that a program has to itself. own-page.css styles them. */
export function addPauseButton(loop: ProgramLoop): void {
  const { clock } = loop;
  if (clock.paused) clock.time = STILL_TIME;
  const button = element('button', { type: 'button' }, clock.paused ? 'Play' : 'Pause');
  button.onclick = () => {
    loop.pause(!clock.paused);
    button.textContent = clock.paused ? 'Play' : 'Pause';
  };
  const bar = document.querySelector('.program-bar');
  (bar ?? document.body.appendChild(element('div', { className: 'program-bar' }))).append(button);
}
