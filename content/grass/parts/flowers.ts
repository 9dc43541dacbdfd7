// A meadow takes any flat mesh as its blade. This one is in thousandths of its length.
import type { MeadowOptions } from '../../../src/plants/grass/meadow.mesh.ts';

export const poppy: MeadowOptions = {
  // prettier-ignore
  blade: {
    // The stalk, then three petals that fan out from its dark top.
    positions: new Float32Array([
      -3, 0, 0,  3, 0, 0,  -3, 550, 0,  3, 550, 0,  -3, 938, 0,  3, 938, 0,
      27, 947, 0,  44, 972, 0,  38, 993, 0,  19, 988, 0,  6, 1000, 0,
      -13, 998, 0,  -20, 986, 0,  -41, 988, 0,  -43, 967, 0,  -25, 946, 0,
    ]),
    indices: new Uint32Array([
      0, 1, 2,  2, 1, 3,  2, 3, 4,  4, 3, 5,  5, 6, 7,  5, 7, 8,  5, 8, 9,  5, 9, 10,
      4, 5, 10,  4, 10, 11,  4, 11, 12,  4, 12, 13,  4, 13, 14,  4, 14, 15,
    ]),
  },
  colours: { tip: '#1c2410', straw: '#262410', head: '#d02c16', headFrom: 0.945 },
};
