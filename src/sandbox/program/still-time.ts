/** The second of a program's animation that stands for it, in a poster or under reduced motion. */
export const STILL_TIME = 8;
