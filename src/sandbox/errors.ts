export interface Place {
  file: string;
  line: number;
}

/** Something wrong with a fork, at the reader's file and line where that is known. */
export class Problem extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.place = place;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
