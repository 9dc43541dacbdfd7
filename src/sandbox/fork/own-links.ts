// Tells the reader's own links from other people's. Only the exact text counts, since an own link
// runs without asking.
import { getItem, keys, trySetItem } from './storage.ts';

const MAX_LINKS = 30;
const MAX_LENGTH = 2000;

const ownLinks = (): string[] => getItem(keys.ownLinks)?.split('\n') ?? [];

export const isOwnLink = (hash: string): boolean => ownLinks().includes(hash);

export function rememberOwnLink(hash: string): void {
  if (hash.length > MAX_LENGTH || isOwnLink(hash)) return;
  trySetItem(keys.ownLinks, [...ownLinks(), hash].slice(-MAX_LINKS).join('\n'));
}
