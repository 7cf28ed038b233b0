import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { delimiter, join, resolve } from "node:path";
import sirv from "sirv";

export const project = resolve(import.meta.dirname, "..");

/** The folder that `dotnet publish` fills. */
export const site = process.env.EPI_SITE ?? resolve(project, "../../out/web/wwwroot");

/** Serves a folder on this machine only, as any static host would. Port 0 is any free one. */
export async function serve(folder: string, port: number, under = "/"): Promise<{ url: string; server: Server }> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(under)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(under.length - 1);
    files(request, response);
  });
  await new Promise<void>((listening, failed) => server.once("error", failed).listen(port, "127.0.0.1", listening));
  const address = server.address();
  return { url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}${under}`, server };
}

/** The browser that CHROMIUM names, or else the one on the PATH. */
export function chromiumPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? found.find(existsSync);
}
