import { createActions } from '../controls/actions';
import { createControls } from '../controls/controls';
import { find } from '../dom';
import type { Figure } from '../figure';
import { Player } from './player';
import { requestedDetail } from '../rendering/quality';

/** Runs a figure in an element that holds a `.stage`, a `.controls` and an `.actions`. */
export function mountFigure(
  host: HTMLElement,
  figure: Figure,
  detail = requestedDetail(location.search),
): Player {
  const stage = find(host, '.stage');
  stage.replaceChildren();
  const player = new Player(stage, figure, detail);
  find(host, '.controls').replaceChildren(...createControls(player));
  find(host, '.actions').replaceChildren(...createActions(player));
  return player;
}
