import type { Rng } from '../../core/random.ts';
import { DEGREE, type Expression, OPERATIONS } from '../expression.ts';

// Formulas become lists of instructions that read and write one array of numbers. A tree of
// closures would be shorter, but each would box its result, and that costs more than the sum.

/** In the order of the cases in `execute`. */
const OPERATORS = ['random', ...OPERATIONS.keys()];

/** Past these, an angle or a quotient takes many times longer to reduce to its remainder. */
const HUGE_ANGLE = 4e7;
const HUGE_QUOTIENT = 2 ** 53;

/** What a routine needs from outside. */
export interface Host {
  rng: Rng;
  /** Told of each operation that met such a huge number. */
  strain(operation: 'angle' | 'quotient'): void;
}

interface Instruction {
  /** A place in OPERATORS. */
  operator: number;
  /** Registers. */
  a: number;
  b: number;
  target: number;
}

/** Works out some formulas, and leaves their values in the registers named by `results`. */
export interface Routine {
  instructions: Instruction[];
  results: number[];
  host: Host;
}

/** Gives each constant and each operation a register, after those of the parameters. */
export class Assembler {
  /** Whether any routine so far could call `strain`. */
  mayStrain = false;
  private readonly contents: number[];
  private readonly host: Host;

  constructor(parameters: number, host: Host) {
    this.contents = new Array<number>(parameters).fill(0);
    this.host = host;
  }

  /** Operands go from left to right, as in `evaluate`, so both throw the rng in one order. */
  assemble(formulas: Expression[]): Routine {
    const { contents, host } = this;
    const instructions: Instruction[] = [];
    const emit = (name: string, a = 0, b = 0): number => {
      this.mayStrain ||= ['%', 'sin', 'cos', 'tan'].includes(name);
      instructions.push({ operator: OPERATORS.indexOf(name), a, b, target: contents.length });
      return contents.push(0) - 1;
    };
    const place = (formula: Expression): number => {
      if (typeof formula === 'number') return contents.push(formula) - 1;
      if (formula.kind === 'parameter') return formula.index;
      if (formula.kind === 'random') return emit('random');
      return emit(formula.name, ...formula.operands.map(place));
    };
    return { instructions, results: formulas.map(place), host };
  }

  /** The registers that every routine assembled so far needs. */
  registers(): Float64Array {
    return new Float64Array(this.contents);
  }
}

function radians(angle: number, host: Host): number {
  if (Math.abs(angle) > HUGE_ANGLE) host.strain('angle');
  return angle * DEGREE;
}

function remainder(a: number, b: number, host: Host): number {
  if (Math.abs(a) > Math.abs(b) * HUGE_QUOTIENT) host.strain('quotient');
  return a % b;
}

/** Spells out OPERATIONS, because a call to one of them takes as long as eight sums. */
export function execute({ instructions, host }: Routine, registers: Float64Array): void {
  for (let next = 0; next < instructions.length; next++) {
    const instruction = instructions[next];
    const a = registers[instruction.a];
    const b = registers[instruction.b];
    let result: number;
    // prettier-ignore
    switch (instruction.operator) {
      case 0: result = host.rng.next(); break;
      case 1: result = a + b; break;
      case 2: result = a - b; break;
      case 3: result = a * b; break;
      case 4: result = a / b; break;
      case 5: result = remainder(a, b, host); break;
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
      case 16: result = Math.sin(radians(a, host)); break;
      case 17: result = Math.cos(radians(a, host)); break;
      case 18: result = Math.tan(radians(a, host)); break;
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
