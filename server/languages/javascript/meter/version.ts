/** Steps compare only under one version. Raise it whenever a charge changes: test/languages/meter/charges.test.ts checks that. */
export const METER_VERSION: string = "2";
