// What the browser tests share. Each gets the published site from a subfolder of a server of its own.
import { execFileSync } from "node:child_process";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { project, type Stubs, serve, site } from "../tools/site";

export const test = base.extend<{ home: string; stubs: Stubs }>({
  stubs: async ({ context: _ }, use) => use(new Map()),
  home: async ({ context, stubs }, use) => {
    const { url, server } = await serve(site, 0, "/class/epi/", stubs);
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => request.url().includes(new URL(url).host) || faults.push(`Asked for ${request.url()}`));
    await use(url);
    server.close();
    expect(faults).toEqual([]);
  },
});

/** What the built `epi` command prints. */
export const tool = (...args: string[]): string =>
  execFileSync("dotnet", ["run", "--no-build", "--project", `${project}/../Epi.Script`, "--", ...args]).toString();

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });
export const field = (page: Page, name: string): Locator => page.getByRole("textbox", { name, exact: true });
export const CELLS = ["Exposed cases", "Exposed non-cases", "Unexposed cases", "Unexposed non-cases"];

/** The second click of a double click. Firefox counts real ones by the clock, which a busy machine would outlast. */
export const secondClick = (target: Locator): Promise<void> => target.dispatchEvent("click", { detail: 2 });

export async function fillGrid(page: Page, ...counts: (number | string)[]): Promise<void> {
  for (const [i, name] of CELLS.entries()) await field(page, name).fill(String(counts[i]));
}

/** The results of the Calculate tab, once they are all of the present numbers. */
export async function results(page: Page): Promise<Locator> {
  await expect(page.locator('.answers[aria-busy="false"]')).toBeVisible();
  return page.getByRole("region", { name: "Results" });
}

/** Types code into the notebook's last cell, and runs it. Gives where its output will be. */
export async function submit(page: Page, code: string): Promise<Locator> {
  await field(page, "Code").last().fill(code);
  const cell = page.locator(".cell").nth((await page.locator(".cell").count()) - 2);
  await page.keyboard.press("Shift+Enter");
  return cell.locator(".outputs");
}

export async function idle(page: Page): Promise<void> {
  await expect(page.locator(".cell.waiting, .cell.running")).toHaveCount(0, { timeout: 170_000 });
  await expect(button(page, "Stop")).toBeDisabled();
}

export async function run(page: Page, code: string): Promise<Locator> {
  const outputs = await submit(page, code);
  await idle(page);
  return outputs;
}

export async function addFile(page: Page, name: string, contents: string | Buffer): Promise<void> {
  await page
    .locator('main > :not([hidden]) input[type="file"]')
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
}

type Download = { name: string; contents: Buffer };

// Firefox does download, but tells of it in a form that Playwright drops. So the file is taken as the page hands it over.
async function handedOver(page: Page, act: () => Promise<unknown>): Promise<Download> {
  const next = await page.evaluateHandle(() => ({
    file: new Promise<{ name: string; bytes: string }>((resolve) => {
      const create = URL.createObjectURL;
      let last = new Blob();
      URL.createObjectURL = (blob: Blob) => {
        last = blob;
        return create(blob);
      };
      HTMLAnchorElement.prototype.click = async function () {
        resolve({ name: this.download, bytes: new Uint8Array(await last.arrayBuffer()).join() });
      };
    }),
  }));
  await act();
  const { name, bytes } = await next.evaluate(({ file }) => file);
  return { name, contents: Buffer.from(bytes.split(",").map(Number)) };
}

/** The file that an action downloads. */
export async function downloaded(page: Page, act: () => Promise<unknown>): Promise<Download> {
  if (page.context().browser()?.browserType().name() === "firefox") return handedOver(page, act);
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 60_000 }), act()]);
  const parts: Buffer[] = [];
  for await (const part of await download.createReadStream()) parts.push(part);
  return { name: download.suggestedFilename(), contents: Buffer.concat(parts) };
}

export async function copiedLink(page: Page): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}
