import { checkOption } from './options.ts';

/** A level of detail, from the cheapest to the finest. */
export type Detail = 'low' | 'medium' | 'high';

/** @deprecated Use `Detail`: `plain` is `low`, `far` is `medium` and `near` is `high`. */
export type DeprecatedDetail = 'plain' | 'far' | 'near';

const details: Record<Detail | DeprecatedDetail, Detail> = {
  low: 'low',
  medium: 'medium',
  high: 'high',
  plain: 'low',
  far: 'medium',
  near: 'high',
};

/** Checks a `detail` option, and gives it under its present name. */
export function resolveDetail(owner: string, detail: Detail | DeprecatedDetail): Detail {
  const isKnown = (name: string): boolean => Object.hasOwn(details, name);
  return details[checkOption(owner, 'detail', detail, ['low, medium or high', isKnown]) as Detail];
}
