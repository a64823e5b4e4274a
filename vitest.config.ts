import { defineConfig } from "vitest/config";

/** `npm run test:slow` runs these, so that `npm test` stays under ten minutes. */
const SLOW = [
  "test/browser/accessibility.test.ts",
  "test/operations/{faults,poison}.test.ts",
  "test/reference/budgets.test.ts",
];

export default defineConfig({
  test: {
    // Timeouts only stop a hung suite. No test asserts on elapsed time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    execArgv: ["--no-node-snapshot"],
    projects: [
      { extends: true, test: { name: "quick", include: ["test/**/*.test.ts"], exclude: SLOW } },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
