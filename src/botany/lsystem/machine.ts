import type { Dice } from '../random.ts';
import { type Expression, operation } from './expression.ts';

// Formulas become lists of instructions that read and write one array of numbers. A tree of
// closures would be shorter, but each would box its result, and that costs more than the sum.

/** The commonest operators are spelt out in `execute`, in this order. The rest are called. */
const SPELT_OUT = ['*', '+', '-', '/', '<', '>', '<=', '>=', '=='];

interface Instruction {
  /** A place in SPELT_OUT, or -1. */
  operator: number;
  apply: (a: number, b: number) => number;
  /** Registers. */
  a: number;
  b: number;
  target: number;
}

/** Works out some formulas, and leaves their values in the registers named by `results`. */
export interface Routine {
  instructions: Instruction[];
  results: number[];
}

/** Gives each constant and each operation a register, after those of the parameters. */
export class Assembler {
  private readonly contents: number[];
  private readonly dice: Dice;

  constructor(parameters: number, dice: Dice) {
    this.contents = new Array<number>(parameters).fill(0);
    this.dice = dice;
  }

  /** Operands go from left to right, as in `evaluate`, so both throw the dice in one order. */
  assemble(formulas: Expression[]): Routine {
    const { contents, dice } = this;
    const instructions: Instruction[] = [];
    const emit = (operator: number, apply: Instruction['apply'], a = 0, b = 0): number => {
      instructions.push({ operator, apply, a, b, target: contents.length });
      return contents.push(0) - 1;
    };
    const place = (formula: Expression): number => {
      if (typeof formula === 'number') return contents.push(formula) - 1;
      if (formula.kind === 'parameter') return formula.index;
      if (formula.kind === 'random') return emit(-1, () => dice.roll());
      const [a, b] = formula.operands.map(place);
      return emit(SPELT_OUT.indexOf(formula.name), operation(formula.name), a, b);
    };
    return { instructions, results: formulas.map(place) };
  }

  /** The registers that every routine assembled so far needs. */
  registers(): Float64Array {
    return new Float64Array(this.contents);
  }
}

export function execute({ instructions }: Routine, registers: Float64Array): void {
  for (let next = 0; next < instructions.length; next++) {
    const instruction = instructions[next];
    const a = registers[instruction.a];
    const b = registers[instruction.b];
    let result: number;
    // prettier-ignore
    switch (instruction.operator) {
      case 0: result = a * b; break;
      case 1: result = a + b; break;
      case 2: result = a - b; break;
      case 3: result = a / b; break;
      case 4: result = +(a < b); break;
      case 5: result = +(a > b); break;
      case 6: result = +(a <= b); break;
      case 7: result = +(a >= b); break;
      case 8: result = +(a === b); break;
      default: result = +instruction.apply(a, b);
    }
    registers[instruction.target] = result;
  }
}
