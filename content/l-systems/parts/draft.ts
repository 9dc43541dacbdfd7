// The editor's last text outlives a reload. Where storage is refused or full, as in the sandbox's
// frame, it is kept only for as long as the page is open.
const KEY = 'meristem:grammar';

export function recallDraft(): string {
  try {
    return localStorage.getItem(KEY) ?? '';
  } catch {
    return '';
  }
}

export function storeDraft(text: string): void {
  try {
    localStorage.setItem(KEY, text);
  } catch {
    // The form still holds it.
  }
}
