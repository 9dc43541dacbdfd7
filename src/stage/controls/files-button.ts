import { button, element } from '../dom.ts';
import type { FilesPanel } from '../files/panel.ts';
import type { Player } from '../playback/player.ts';

/** Files, for a figure that takes a file or offers one. All that is behind it loads on demand. */
export function createFilesButton(player: Player): HTMLButtonElement[] {
  const { element: target, models, drawing } = player.stage;
  const takesFile = Object.values(player.figure.params).some((param) => 'file' in param);
  if (!takesFile && !models.length && !drawing) return [];

  let panel: Promise<FilesPanel> | undefined;
  const use = (act: (panel: FilesPanel) => unknown): void => {
    panel ??= import('../files/panel.ts').then(({ FilesPanel }) => new FilesPanel(player, files));
    panel.then(act, () => {
      const text = 'Files could not be loaded. Check your connection, then reload the page.';
      target.append(element('p', { className: 'files-panel', role: 'alert' }, text));
    });
  };
  const files = button('Files', () => use((panel) => panel.toggle()));
  files.ariaExpanded = 'false';

  if (takesFile) {
    target.ondragover =
      target.ondragleave =
      target.ondrop =
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          target.classList.toggle('catching', event.type === 'dragover');
          const dropped = [...event.dataTransfer.files];
          if (event.type === 'drop') use((panel) => panel.importFile(dropped));
        };
  }
  return [files];
}
