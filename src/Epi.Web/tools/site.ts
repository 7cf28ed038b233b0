import { existsSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import { delimiter, join, resolve } from "node:path";
import sirv from "sirv";

export const project = resolve(import.meta.dirname, "..");

/** The folder that `dotnet publish` fills. */
export const site = process.env.EPI_SITE ?? resolve(project, "../../out/web/wwwroot");

/** Answers that a test puts in place of files, by their paths. */
export type Stubs = Map<string, (response: ServerResponse) => void>;

/** Serves a folder on this machine only, as any static host would. Port 0 is any free one. */
export async function serve(folder: string, port: number, under = "/", stubs?: Stubs): Promise<{ url: string; server: Server }> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(under)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(under.length - 1);
    const stub = stubs?.get(decodeURIComponent(request.url.slice(1)));
    if (stub) stub(response);
    else files(request, response);
  });
  await new Promise<void>((listening, failed) => server.once("error", failed).listen(port, "127.0.0.1", listening));
  const address = server.address();
  return { url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}${under}`, server };
}

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser that CHROMIUM names, or else the one on the PATH. */
export const chromiumPath = (): string | undefined =>
  process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");

/** Likewise, for FIREFOX. */
export const firefoxPath = (): string | undefined => process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
