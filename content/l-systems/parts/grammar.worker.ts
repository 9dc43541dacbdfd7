import { buffersOf } from '../../../src/plants/lsystem/index.ts';
import { growGrammar, type Order } from './grow-grammar.ts';

/** Thousands of quick generations must not flood the page with messages. */
const PROGRESS_MS = 50;

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  let told = 0;
  const outcome = growGrammar(order, (news) => {
    if (news.kind === 'progress' && performance.now() - told < PROGRESS_MS) return;
    if (news.kind === 'progress') told = performance.now();
    self.postMessage({ news });
  });
  self.postMessage({ outcome }, { transfer: buffersOf(outcome) });
};
