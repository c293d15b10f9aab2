// Written by `npm run revision`. A test fails when it is out of date.

/** It rises with every change to the code or the data that make postings. */
export const REVISION = 9;
export const SOURCE_DIGEST = 'cae31c251c6f';
