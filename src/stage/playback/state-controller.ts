import { MathUtils } from 'three';
import type { Figure } from '../figure.ts';
import { findFault, type Value, type Values } from '../params.ts';
import type { View } from '../view.ts';
import { openingShot, sameShot, type Shot } from './shot.ts';
import { Takeover } from './overrides.ts';

/** Works out a figure's shot from what the page scripts and what the reader has set over it. */
export class Steering {
  shot: Shot;
  private scripted: Shot;
  private readonly figure: Figure;
  private readonly onChange: () => void;
  private readonly readerValues: Takeover;
  private readonly readerView = new Takeover();

  constructor(figure: Figure, onChange: () => void) {
    this.figure = figure;
    this.onChange = onChange;
    this.shot = this.scripted = openingShot(figure);
    this.readerValues = new Takeover(figure.params);
  }

  script(shot: Shot, position: number): void {
    this.scripted = shot;
    this.readerValues.scrollTo(position);
    this.readerView.scrollTo(position);
    this.update();
  }

  set(values: Values): void {
    const entries = Object.entries(values).map(([name, value]) => [name, this.fit(name, value)]);
    this.readerValues.claim(Object.fromEntries(entries));
    this.update();
  }

  look(view: Partial<View>): void {
    this.readerView.claim(view);
    this.update();
  }

  release(): void {
    this.readerValues.release();
    this.readerView.release();
    this.update();
  }

  private fit(name: string, value: Value): Value {
    const param = this.figure.params[name];
    if (param && 'min' in param && typeof value === 'number') {
      value = MathUtils.clamp(param.step === 1 ? Math.round(value) : value, param.min, param.max);
    }
    const fault = findFault(this.figure.params, name, value);
    if (fault) throw new RangeError(`Cannot set a param of "${this.figure.title}": ${fault}.`);
    return value;
  }

  private update(): void {
    const values = this.readerValues.over(this.scripted.values);
    const shot = { values, view: this.readerView.over(this.scripted.view) };
    if (sameShot(shot, this.shot)) return;
    this.shot = shot;
    this.onChange();
  }
}
