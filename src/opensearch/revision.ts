// Written by `npm run revision`. A test fails when it is out of date.

/** It rises with every change to the code or the data that make documents. */
export const REVISION = 3;
export const SOURCE_DIGEST = '4e700ebe2b8f';
