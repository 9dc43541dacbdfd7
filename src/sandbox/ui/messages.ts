// Everything here is shown as text: it may come from someone else's fork.
import { button, element } from '../../stage/dom.ts';

export interface MessageAction {
  label: string;
  act(): void;
}

export const styledButton = (
  label: string,
  onclick: () => void,
  className: string,
): HTMLButtonElement => element('button', { type: 'button', className, onclick }, label);

/** Fills a live region with a sentence and perhaps a button. No text empties it. */
export function setMessage(region: HTMLElement, text = '', action?: MessageAction): void {
  const parts = [element('span', {}, text), ...(action ? [button(action.label, action.act)] : [])];
  region.replaceChildren(...(text ? parts : []));
}

/** The same, for a notice that the reader can dismiss. */
export function announce(region: HTMLElement, text: string, action?: MessageAction): void {
  const act = (): void => {
    setMessage(region);
    action?.act();
  };
  setMessage(region, text, action && { label: action.label, act });
  const dismiss = styledButton('×', () => setMessage(region), 'action dismiss');
  dismiss.ariaLabel = 'Dismiss';
  region.append(dismiss);
}
