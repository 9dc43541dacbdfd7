import { element } from '../dom.ts';
import { hasControl, type NumberParam, type Param, type Value } from '../params.ts';
import type { Player } from '../playback/player.ts';

interface Control {
  element: HTMLElement;
  show(value: Value): void;
}

type Setter = (value: Value) => void;

/** A slider, switch, list or colour well for each param that has one, kept in step with it. */
export function createControls(player: Player): HTMLElement[] {
  return Object.entries(player.figure.params)
    .filter(([, param]) => hasControl(param))
    .map(([name, param]) => {
      const control = createControl(param, (value) => player.set({ [name]: value }));
      let shown: Value | undefined;
      const show = (): void => {
        const value = player.values[name];
        if (value !== shown) control.show((shown = value));
      };
      control.element.dataset.param = name;
      player.addEventListener('change', show);
      show();
      return control.element;
    });
}

function createControl(param: Param, set: Setter): Control {
  const { label } = param;
  if ('min' in param) {
    if (param.control !== 'switch') return slider(param, set);
    const { min, max } = param;
    const isOn = (value: Value): boolean => Number(value) >= (min + max) / 2;
    return toggle(label, (on) => set(on ? max : min), isOn);
  }
  if (typeof param.value === 'boolean') return toggle(label, set, Boolean);

  const input =
    'options' in param
      ? element('select', {}, ...param.options.map((option) => new Option(option)))
      : element('input', { type: 'color' });
  input.oninput = () => set(input.value);
  return {
    element: labelled('choice', element('span', {}, label), input),
    show: (value) => (input.value = String(value)),
  };
}

function slider({ label, min, max, step, unit = '' }: NumberParam, set: Setter): Control {
  const stride = step ?? 10 ** Math.floor(Math.log10((max - min) / 50));
  const digits = Math.max(0, Math.ceil(-Math.log10(stride)));
  const bounds = { min: String(min), max: String(max), step: String(stride) };
  const input = element('input', { type: 'range', ...bounds });
  const reading = element('span', { className: 'reading', ariaHidden: 'true' });
  const spell = (value: number): string =>
    value.toFixed(digits).replace('-', '−') + (/^[a-z]/.test(unit) ? ' ' : '') + unit;
  // Room for the longest reading, so that the track holds still under the thumb.
  reading.style.minWidth = `${0.9 * Math.max(spell(min).length, spell(max).length)}ch`;
  input.oninput = () => set(input.valueAsNumber);
  return {
    element: labelled('slider', element('span', {}, label), reading, input),
    show(value) {
      input.value = String(value);
      input.ariaValueText = reading.textContent = spell(Number(value));
      input.style.setProperty('--filled', `${(100 * (Number(value) - min)) / (max - min)}%`);
    },
  };
}

function toggle(
  label: string,
  set: (on: boolean) => void,
  isOn: (value: Value) => boolean,
): Control {
  const input = element('input', { type: 'checkbox', role: 'switch' });
  input.oninput = () => set(input.checked);
  return {
    element: labelled('switch', input, element('span', {}, label)),
    show: (value) => (input.checked = isOn(value)),
  };
}

function labelled(kind: string, ...children: Node[]): HTMLElement {
  return element('label', { className: `control ${kind}` }, ...children);
}
