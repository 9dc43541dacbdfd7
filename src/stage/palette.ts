/** Every colour of the book, on light and on dark paper. Hues keep a contrast of 4.5 as text. */
export const palette = {
  paper: ['#f7f2e6', '#171a16'],
  wash: ['#eee7d6', '#21251f'],
  rule: ['#d5cbb4', '#3b4137'],
  faint: ['#675f4f', '#a5a796'],
  ink: ['#27251e', '#e9e5d6'],
  green: ['#386a20', '#96cc6e'],
  orange: ['#a84a00', '#f6a350'],
  blue: ['#1c60ae', '#7db6f5'],
  red: ['#b72a34', '#f58c88'],
  purple: ['#7a3fae', '#c8a0f2'],
  teal: ['#006d6d', '#58cbc2'],
  gold: ['#7d6000', '#e0c257'],
  pink: ['#ad2877', '#f291c8'],
} as const;

export type Hue = keyof typeof palette;

/** The palette as CSS variables that follow the system's theme, or the root's `data-theme`. */
export function paletteCss(): string {
  const variables = (theme: 0 | 1): string =>
    Object.entries(palette)
      .map(([name, pair]) => `--${name}:${pair[theme]}`)
      .join(';');
  return `:root{color-scheme:light dark;${variables(0)}}
:root[data-theme=light]{color-scheme:light}
:root[data-theme=dark]{color-scheme:dark;${variables(1)}}
@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light]){${variables(1)}}}`;
}

/** A palette name as a CSS colour. Any other string is taken to be one already. */
export function resolveColour(colour: string, dark: boolean): string {
  return Object.hasOwn(palette, colour) ? palette[colour as Hue][dark ? 1 : 0] : colour;
}
