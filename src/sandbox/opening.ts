// The first screen of a fork's code, which is shown as plain text until the editor has loaded.

export const PREVIEW_LINES = 60;

/** Where reading starts, counted from 1: a figure's `create`, or else the top. */
export const firstLineOf = (text: string): number =>
  text.split('\n').findIndex((line) => /^ {2}create\s*[(:]/.test(line)) + 1 || 1;

/** How far the rest of a wrapped line is indented. */
export const hangOf = (line: string): string => `${line.search(/\S|$/) + 2}ch`;
