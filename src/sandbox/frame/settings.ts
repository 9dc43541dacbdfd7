import type { Figure } from '../../stage/figure.ts';
import { acceptedValues, type Values } from '../../stage/params.ts';
import { type FigureState, initialState } from '../../stage/playback/figure-state.ts';
import type { Player } from '../../stage/playback/player.ts';
import { acceptedView } from '../../stage/view.ts';
import type { ForkSettings } from '../fork/fork.ts';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const pick = (values: Values, keep: (name: string) => boolean): Values =>
  Object.fromEntries(Object.entries(values).filter(([name]) => keep(name)));

export function applySettings(player: Player, { values, view }: ForkSettings): void {
  player.set(acceptedValues(player.figure.params, values));
  player.look(acceptedView(view));
}

/** What the reader has moved. Values of params that the code has lost are kept for their return. */
export function settingsOf({ figure, values, view }: Player, earlier: ForkSettings): ForkSettings {
  const declared = initialState(figure);
  const moved = (now: Values, start: Values): Values =>
    pick(now, (name) => !same(now[name], start[name]));
  const orphans = pick(earlier.values, (name) => !Object.hasOwn(figure.params, name));
  return {
    values: { ...orphans, ...moved(values, declared.values) },
    view: moved(view, declared.view),
  };
}

/** A starting value that was just edited in the code wins over its control, unless that is text. */
export function dropEditedDefaults(
  settings: ForkSettings,
  old: ForkSettings,
  after: Figure,
): ForkSettings {
  const edited = initialState(after);
  const keep = (part: keyof FigureState): Values =>
    pick(settings[part], (name) => {
      const [from, to] = [old, edited].map((state) => (state[part] as Values)[name]);
      const param = after.params[name];
      const isText = param && 'kind' in param && param.kind === 'text';
      return isText || from === undefined || to === undefined || same(from, to);
    });
  return { values: keep('values'), view: keep('view') };
}
