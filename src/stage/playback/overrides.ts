import { MathUtils } from 'three';
import { blendParam, type Params, type Value, type Values } from '../params.ts';

interface Claim {
  value: Value;
  /** The scroll position, in steps, at which the reader set it. */
  at: number;
  /** 1 while the reader's value holds, falling to 0 as the next step arrives. */
  grip: number;
}

/** Values the reader has set over the scripted ones. Scrolling to another step hands them back. */
export class Takeover {
  private readonly claims = new Map<string, Claim>();
  private readonly params: Params;
  private position = 0;

  constructor(params: Params = {}) {
    this.params = params;
  }

  claim(values: Partial<Values>): void {
    for (const [name, value] of Object.entries(values)) {
      if (value !== undefined) this.claims.set(name, { value, at: this.position, grip: 1 });
    }
  }

  /** Hands back all but the reader's work. */
  release(): void {
    for (const name of this.claims.keys()) if (!this.isWork(name)) this.claims.delete(name);
  }

  scrollTo(position: number): void {
    this.position = position;
    for (const [name, claim] of this.claims) {
      if (this.isWork(name)) continue;
      const step = Math.round(claim.at);
      const onward = MathUtils.inverseLerp(Math.max(step, claim.at), step + 1, position);
      const back = MathUtils.inverseLerp(Math.min(step, claim.at), step - 1, position);
      claim.grip = Math.min(claim.grip, 1 - onward, 1 - back);
      if (claim.grip <= 0) this.claims.delete(name);
    }
  }

  over<V extends Values>(scripted: V): V {
    const values: Values = { ...scripted };
    for (const [name, { value, grip }] of this.claims) {
      values[name] = blendParam(this.params, name, scripted[name], value, grip);
    }
    return values as V;
  }

  /** What the reader typed or opened, which neither scrolling nor Reset may throw away. */
  private isWork(name: string): boolean {
    const param = this.params[name];
    return param !== undefined && 'kind' in param && param.kind === 'text';
  }
}
