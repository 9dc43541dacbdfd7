import { transferablesOf } from '../../../src/plants/lsystem/transfer.ts';
import { type GrammarRequest, growGrammar } from './grow-grammar.ts';

/** Thousands of quick generations must not flood the page with messages. */
const PROGRESS_MS = 50;

self.onmessage = ({ data: request }: MessageEvent<GrammarRequest>) => {
  let lastSent = 0;
  const result = growGrammar(request, (progress) => {
    if (progress.kind === 'generation' && performance.now() - lastSent < PROGRESS_MS) return;
    if (progress.kind === 'generation') lastSent = performance.now();
    self.postMessage({ progress });
  });
  self.postMessage({ result }, { transfer: transferablesOf(result) });
};
