import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./tools/site";

export default defineConfig({
  testDir: "tests",
  timeout: 180_000,
  expect: { timeout: 40_000 },
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  use: { launchOptions: { executablePath: chromiumPath() }, serviceWorkers: "block" },
});
