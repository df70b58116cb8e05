/** In gzipped bytes. The build checks them, and a test checks the second against what a browser really fetches. */
export const SIZE_BUDGETS = { script: 35_000, firstExample: 250_000 };
