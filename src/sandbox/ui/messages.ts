// Everything here is shown as text: it may come from someone else's fork.
import { element } from '../../stage/dom.ts';

export interface Offer {
  label: string;
  act(): void;
}

export const button = (
  label: string,
  onclick: () => void,
  className = 'action',
): HTMLButtonElement => element('button', { type: 'button', className, onclick }, label);

/** Fills a live region with a sentence and perhaps a button. No text empties it. */
export function say(region: HTMLElement, text = '', offer?: Offer): void {
  const parts = [element('span', {}, text), ...(offer ? [button(offer.label, offer.act)] : [])];
  region.replaceChildren(...(text ? parts : []));
}

/** The same, for news that the reader may put away. */
export function announce(region: HTMLElement, text: string, offer?: Offer): void {
  const act = (): void => {
    say(region);
    offer?.act();
  };
  say(region, text, offer && { label: offer.label, act });
  const dismiss = button('×', () => say(region), 'action dismiss');
  dismiss.ariaLabel = 'Dismiss';
  region.append(dismiss);
}
