// For a figure's `describe`, which is all that a screen reader has of the picture.

/** Joins the sentences that apply, so that each can be written as `condition && 'Sentence.'`. */
export function sentences(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
