import { shortName } from '../fork/paths.ts';
import { styledButton } from './messages.ts';

/** Draws the tabs of the open files. Arrow keys move between them. */
export function renderTabList(
  list: HTMLElement,
  paths: string[],
  current: string,
  changed: Set<string>,
  open: (path: string) => void,
): void {
  const hadFocus = list.contains(document.activeElement);
  const tabs = paths.map((path, index) => {
    const tab = styledButton(
      shortName(path, paths),
      () => open(path),
      changed.has(path) ? 'changed' : '',
    );
    const selected = path === current;
    Object.assign(tab, { role: 'tab', title: path, ariaSelected: String(selected) });
    tab.tabIndex = selected ? 0 : -1;
    tab.onkeydown = ({ key }) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
      if (to !== undefined) open(paths.at(to % paths.length) ?? path);
    };
    return tab;
  });
  list.replaceChildren(...tabs);

  const tab = tabs[paths.indexOf(current)];
  if (hadFocus) tab.focus();
  const overhang = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
  list.scrollLeft = Math.min(tab.offsetLeft, Math.max(list.scrollLeft, overhang));
}
