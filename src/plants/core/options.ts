/** Throws unless `met`, naming the option, what it must be and what it was. */
export type Demand = (met: boolean, name: string, wanted: string, value: unknown) => void;

/** The range check for the options of one `owner`, such as "A meadow". */
export function demandsOf(owner: string): Demand {
  return (met, name, wanted, value) => {
    if (met) return;
    const given = typeof value === 'number' ? value : JSON.stringify(value);
    throw new RangeError(`${owner}'s ${name} must be ${wanted}, not ${given}.`);
  };
}
