import { defineConfig } from "@playwright/test";
import { chromiumPath, firefoxPath } from "./tools/site";

export default defineConfig({
  testDir: "tests",
  timeout: 180_000,
  expect: { timeout: 40_000 },
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  use: { serviceWorkers: "block" },
  projects: [
    { name: "chromium", use: { launchOptions: { executablePath: chromiumPath() } } },

    // This channel drives an ordinary Firefox, by WebDriver BiDi, and not Playwright's own build of it.
    {
      name: "firefox",
      use: { browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath: firefoxPath() } },
    },
  ],
});
