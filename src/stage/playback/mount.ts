import { createActions } from '../controls/actions.ts';
import { mountControls } from '../controls/controls.ts';
import { find } from '../dom.ts';
import type { Figure } from '../figure.ts';
import { requestedDetail } from '../rendering/quality.ts';
import { Player } from './player.ts';

/** Runs a figure in an element that holds a `.stage`, a `.controls` and an `.actions`. */
export function mountFigure(
  host: HTMLElement,
  figure: Figure,
  detail = requestedDetail(location.search),
): Player {
  const stage = find(host, '.stage');
  stage.replaceChildren();
  const player = new Player(stage, figure, detail);
  mountControls(find(host, '.controls'), player);
  find(host, '.actions').replaceChildren(...createActions(player));
  return player;
}
