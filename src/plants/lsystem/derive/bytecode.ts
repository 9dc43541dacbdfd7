import type { Rng } from '../../core/random.ts';
import { DEGREE, type Expression, OPERATIONS } from '../expression.ts';

// Formulas become lists of instructions that read and write one array of numbers. A tree of
// closures would be shorter, but each would box its result, and that takes longer than the arithmetic.

/** In the order of the cases in `execute`. */
const OPERATORS = ['random', ...OPERATIONS.keys()];

interface Instruction {
  /** An index into OPERATORS. */
  operator: number;
  /** Registers. */
  a: number;
  b: number;
  target: number;
}

/** Evaluates some formulas, and leaves their values in the registers named by `results`. */
export interface CompiledExpression {
  instructions: Instruction[];
  results: number[];
}

/** Gives each constant and each operation a register, after those of the parameters. */
export class Assembler {
  private readonly contents: number[];

  constructor(parameters: number) {
    this.contents = new Array<number>(parameters).fill(0);
  }

  /** Operands go from left to right, as in `evaluate`, so both call random() in the same order. */
  assemble(formulas: Expression[]): CompiledExpression {
    const { contents } = this;
    const instructions: Instruction[] = [];
    const emit = (name: string, a = 0, b = 0): number => {
      instructions.push({ operator: OPERATORS.indexOf(name), a, b, target: contents.length });
      return contents.push(0) - 1;
    };
    const registerOf = (formula: Expression): number => {
      if (typeof formula === 'number') return contents.push(formula) - 1;
      if (formula.kind === 'parameter') return formula.index;
      if (formula.kind === 'random') return emit('random');
      return emit(formula.name, ...formula.operands.map(registerOf));
    };
    return { instructions, results: formulas.map(registerOf) };
  }

  /** The registers that every expression assembled so far needs. */
  registers(): Float64Array {
    return new Float64Array(this.contents);
  }
}

/** Repeats OPERATIONS inline, because a call to one of them takes as long as eight sums. */
export function execute(
  { instructions }: CompiledExpression,
  registers: Float64Array,
  rng: Rng,
): void {
  for (let next = 0; next < instructions.length; next++) {
    const instruction = instructions[next];
    const a = registers[instruction.a];
    const b = registers[instruction.b];
    let result: number;
    // prettier-ignore
    switch (instruction.operator) {
      case 0: result = rng.next(); break;
      case 1: result = a + b; break;
      case 2: result = a - b; break;
      case 3: result = a * b; break;
      case 4: result = a / b; break;
      case 5: result = a % b; break;
      case 6: result = a ** b; break;
      case 7: result = +(a < b); break;
      case 8: result = +(a > b); break;
      case 9: result = +(a <= b); break;
      case 10: result = +(a >= b); break;
      case 11: result = +(a === b); break;
      case 12: result = +(a !== b); break;
      case 13: result = a && b ? 1 : 0; break;
      case 14: result = a || b ? 1 : 0; break;
      case 15: result = +!a; break;
      case 16: result = Math.sin(a * DEGREE); break;
      case 17: result = Math.cos(a * DEGREE); break;
      case 18: result = Math.tan(a * DEGREE); break;
      case 19: result = Math.asin(a) / DEGREE; break;
      case 20: result = Math.acos(a) / DEGREE; break;
      case 21: result = Math.atan(a) / DEGREE; break;
      case 22: result = Math.atan2(a, b) / DEGREE; break;
      case 23: result = Math.sqrt(a); break;
      case 24: result = Math.exp(a); break;
      case 25: result = Math.log(a); break;
      case 26: result = Math.abs(a); break;
      case 27: result = Math.sign(a); break;
      case 28: result = Math.floor(a); break;
      case 29: result = Math.ceil(a); break;
      case 30: result = Math.round(a); break;
      case 31: result = Math.trunc(a); break;
      case 32: result = Math.min(a, b); break;
      case 33: result = Math.max(a, b); break;
      default: result = Math.pow(a, b);
    }
    registers[instruction.target] = result;
  }
}
