/** Steps compare only under one version. Raise it whenever a charge changes: test/meter/version.test.ts checks that. */
export const METER_VERSION: string = "1";
