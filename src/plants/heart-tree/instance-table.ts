import { Matrix4, type Vector3 } from 'three';

/** One copy of a shape: where it goes, and more numbers for its shader. */
export interface Instance {
  matrix: Matrix4;
  traits: number[];
}

/** A row for each copy of a shape: its matrix, column by column, and then its traits. */
export class InstanceTable {
  readonly count: number;
  readonly rowLength: number;
  readonly numbers: Float32Array;
  private next = 0;

  constructor(count: number, traits: number) {
    this.count = count;
    this.rowLength = 16 + traits;
    this.numbers = new Float32Array(count * this.rowLength);
  }

  startRow(row: number, matrix: Matrix4): this {
    matrix.toArray(this.numbers, row * this.rowLength);
    this.next = row * this.rowLength + 16;
    return this;
  }

  /** Traits go in fours, because that is what a vertex attribute holds. */
  add(x: number, y: number, z = 0, w = 0): this {
    const { numbers, next } = this;
    numbers[next] = x;
    numbers[next + 1] = y;
    numbers[next + 2] = z;
    numbers[next + 3] = w;
    this.next += 4;
    return this;
  }

  addVector({ x, y, z }: Vector3, w: number): this {
    return this.add(x, y, z, w);
  }

  get(row: number): Instance {
    const numbers = this.numbers.subarray(row * this.rowLength, (row + 1) * this.rowLength);
    return { matrix: new Matrix4().fromArray(numbers), traits: [...numbers.subarray(16)] };
  }
}
