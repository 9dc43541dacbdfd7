import fc from 'fast-check';

fc.configureGlobal({ seed: 137508, numRuns: 100 });
