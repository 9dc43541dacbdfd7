// How every plant fills in and checks its options.

/** A value of `undefined` takes the default, which a spread would not do. */
export function withDefaults<T extends object>(defaults: T, options: Partial<T>): T {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** Moves each option that has a deprecated name to its new one. Given both, the new name wins. */
export function resolveAliases<T extends object>(
  options: T,
  newNames: { [Old in keyof T]?: keyof T },
): T {
  const resolved = { ...options };
  for (const [old, name] of Object.entries(newNames) as [keyof T, keyof T][]) {
    if (resolved[name] === undefined && old in resolved) resolved[name] = resolved[old];
    Reflect.deleteProperty(resolved, old);
  }
  return resolved;
}

/** A test of a value, with the words that end the sentence "It must be …". */
export type Constraint<T> = readonly [wanted: string, test: (value: T) => boolean];

/** Throws a RangeError that names the `owner`, such as "A meadow", the option and its value. */
export function checkOption<T>(owner: string, name: string, value: T, must: Constraint<T>): T {
  const [wanted, test] = must;
  if (test(value)) return value;
  const given = typeof value === 'number' ? value : JSON.stringify(value);
  throw new RangeError(`${owner}'s ${name} must be ${wanted}, not ${given}.`);
}

export function checkOptions<T extends object>(
  owner: string,
  options: T,
  constraints: { [Name in keyof T]?: Constraint<T[Name]> },
): T {
  for (const [name, must] of Object.entries(constraints) as [string, Constraint<unknown>][]) {
    checkOption(owner, name, options[name as keyof T], must);
  }
  return options;
}

const numberThat = (wanted: string, test: (value: number) => boolean): Constraint<unknown> => [
  wanted,
  (value) => Number.isFinite(value) && test(value as number),
];

export const finite = numberThat('a finite number', () => true);
export const positive = numberThat('a number above 0', (value) => value > 0);
export const nonNegative = numberThat('a number from 0 up', (value) => value >= 0);
export const integer = numberThat('a whole number', Number.isInteger);

export const inRange = (min: number, max: number): Constraint<unknown> =>
  numberThat(`a number from ${min} to ${max}`, (value) => value >= min && value <= max);

export const integerInRange = (min: number, max = Infinity): Constraint<unknown> =>
  numberThat(
    `a whole number from ${min} ${max < Infinity ? `to ${max}` : 'up'}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
