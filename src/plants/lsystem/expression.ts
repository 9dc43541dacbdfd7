import type { Random } from '../core/random.ts';

/** A parsed formula. A number stands for itself. */
export type Expression =
  | number
  | { kind: 'parameter'; index: number }
  | { kind: 'random' }
  | { kind: 'operation'; name: string; operands: Expression[] };

export const DEGREE = Math.PI / 180;

/** Every operator and function. Truth is 1 or 0, and angles are in degrees, like the turtle's. */
export const OPERATIONS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['^', (a, b) => a ** b],
  ['<', (a, b) => +(a < b)],
  ['>', (a, b) => +(a > b)],
  ['<=', (a, b) => +(a <= b)],
  ['>=', (a, b) => +(a >= b)],
  ['==', (a, b) => +(a === b)],
  ['!=', (a, b) => +(a !== b)],
  ['and', (a, b) => (a && b ? 1 : 0)],
  ['or', (a, b) => (a || b ? 1 : 0)],
  ['not', (a) => +!a],
  ['sin', (a) => Math.sin(a * DEGREE)],
  ['cos', (a) => Math.cos(a * DEGREE)],
  ['tan', (a) => Math.tan(a * DEGREE)],
  ['asin', (a) => Math.asin(a) / DEGREE],
  ['acos', (a) => Math.acos(a) / DEGREE],
  ['atan', (a) => Math.atan(a) / DEGREE],
  ['atan2', (a, b) => Math.atan2(a, b) / DEGREE],
  ...(
    [
      ...['sqrt', 'exp', 'log', 'abs', 'sign'],
      ...['floor', 'ceil', 'round', 'trunc', 'min', 'max', 'pow'],
    ] as 'pow'[]
  ).map((name) => [name, Math[name]] as const),
]);

export function operation(name: string): (a: number, b: number) => number {
  const found = OPERATIONS.get(name);
  if (!found) throw new RangeError(`There is no operation called ${name}.`);
  return found;
}

export function evaluate(formula: Expression, values: ArrayLike<number>, random: Random): number {
  if (typeof formula === 'number') return formula;
  if (formula.kind === 'parameter') return values[formula.index];
  if (formula.kind === 'random') return random();
  const [a, b] = formula.operands.map((operand) => evaluate(operand, values, random));
  return operation(formula.name)(a, b);
}

export function isRandom(formula: Expression): boolean {
  if (typeof formula === 'number') return false;
  return formula.kind === 'operation' ? formula.operands.some(isRandom) : formula.kind === 'random';
}
