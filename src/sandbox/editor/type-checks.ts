// What the language service adds to a script: underlined errors, completion and hover.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { element } from '../../stage/dom.ts';
import type { Files } from '../fork/paths.ts';
import type { TypeClient } from '../types/client.ts';
import type { SymbolInfo, TypeQuery } from '../types/service.ts';
import { replaceDiagnostics } from './diagnostics.ts';
import { isScrub } from './numbers.ts';
import { typePanel } from './type-panel.ts';

const CHECK_DEBOUNCE_MS = 400;

/** An open script, and the service that knows its types. */
export interface TypedScript {
  path: string;
  types: TypeClient;
  files(): Files;
}

const queryOf = (
  { path, files }: TypedScript,
  state: EditorState,
  position?: number,
): TypeQuery => ({
  files: { ...files(), [path]: state.doc.toString() },
  path,
  position,
});

const renderInfo = ({ signature, documentation }: SymbolInfo): HTMLElement =>
  element(
    'div',
    { className: 'cm-symbol-info' },
    element('code', {}, signature),
    ...(documentation ? [element('p', {}, documentation)] : []),
  );

/** Checks a file when it is shown, and after each pause in typing. */
class Checker {
  private readonly view: EditorView;
  private readonly script: TypedScript;
  private timer = 0;
  private busy = false;
  private destroyed = false;

  constructor(view: EditorView, script: TypedScript) {
    this.view = view;
    this.script = script;
    this.schedule(0);
  }

  update(update: ViewUpdate): void {
    if (!update.docChanged) return;
    this.schedule(CHECK_DEBOUNCE_MS);
    // A drag makes no typos, and needs the processor for its pictures.
    const { types } = this.script;
    if (types.state === 'idle' && !isScrub(update)) queueMicrotask(() => types.start());
  }

  destroy(): void {
    this.destroyed = true;
    clearTimeout(this.timer);
  }

  schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.check(), delay);
  }

  private async check(): Promise<void> {
    if (this.busy) return this.schedule(CHECK_DEBOUNCE_MS);
    const { view, script } = this;
    const { doc } = view.state;
    this.busy = true;
    const errors = await script.types.ask('diagnostics', queryOf(script, view.state));
    this.busy = false;
    if (this.destroyed || view.state.doc !== doc) return;
    view.dispatch(replaceDiagnostics(view.state, 'TypeScript', errors ?? []));
  }
}

function hover(script: TypedScript): Extension {
  const tooltip = hoverTooltip(
    async ({ state }, position) => {
      const info = await script.types.ask('hover', queryOf(script, state, position));
      if (!info) return null;
      return {
        pos: info.from,
        end: info.to,
        above: true,
        create: () => ({ dom: renderInfo(info) }),
      };
    },
    { hideOnChange: true },
  );
  const open = (view: EditorView): boolean => {
    activateHover(view, view.state.selection.main.head, 1, {
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  };
  const close = (view: EditorView): boolean => {
    if (!hasHoverTooltips(view.state)) return false;
    view.dispatch({ effects: closeHoverTooltips });
    return true;
  };
  const keys = [
    { key: 'Mod-i', run: open },
    { key: 'Escape', run: close },
  ];
  const closeOnBlur = EditorView.focusChangeEffect.of((_, focusing) =>
    focusing ? null : closeHoverTooltips,
  );
  return [tooltip, closeOnBlur, Prec.high(keymap.of(keys))];
}

export function typeChecks(script: TypedScript): Extension {
  const checker = ViewPlugin.define((view) => new Checker(view, script));
  const retry = (view: EditorView): void => {
    script.types.start();
    view.plugin(checker)?.schedule(0);
  };
  return [checker, hover(script), typePanel(script.types, retry)];
}

/** The names that can go at the cursor. Where any name can, `params` come first. */
export async function completeTyped(
  script: TypedScript,
  context: CompletionContext,
  params: Completion[],
): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\w$]+/);
  if (!word && !context.explicit && !context.matchBefore(/[^\d.]\.|[\s(]['"]/)) return null;
  const query = queryOf(script, context.state, context.pos);
  const found = await script.types.ask('completions', query);
  if (!found) return null;

  const first = found.global ? params : [];
  const options = found.entries
    .filter(({ name }) => !first.some(({ label }) => label === name))
    .map(({ name, rank }): Completion => ({
      label: name,
      boost: -rank,
      async info() {
        const info = await script.types.ask('completionInfo', { ...query, name });
        return info ? renderInfo(info) : null;
      },
    }));
  return {
    from: found.from ?? word?.from ?? context.pos,
    options: [...first, ...options],
    validFor: /^[\w$]*$/,
  };
}
