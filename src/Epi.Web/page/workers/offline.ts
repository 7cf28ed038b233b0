// The service worker: keeps one whole release, so that the page works offline and never mixes two.
import { fetchOurs } from "./files";

declare const self: ServiceWorkerGlobalScope;
declare const FILES: { path: string; integrity: string }[];
declare const RELEASE: string;

// Several copies of Epi may share a host, each in its own folder.
const scope = self.registration.scope;
const prefix = `epi ${scope} `;
const release = prefix + RELEASE;
const besides = `${prefix}besides`;

async function keepRelease(): Promise<void> {
  const cache = await caches.open(release);
  for (const { path, integrity } of FILES) {
    // The hash refuses a site that is half uploaded. Some hosts add to HTML, so that has none. The runtime's files are named
    // by their contents, so the browser's own cache will do for those.
    const response = await fetchOurs(scope + path, {
      integrity: path.endsWith(".html") ? "" : integrity,
      cache: path.endsWith(".wasm") ? "default" : "no-cache",
    });

    // A host may redirect index.html to its folder, and a page cannot be answered with a redirected response.
    await cache.put(scope + path, new Response(await response.blob(), { headers: response.headers }));
  }
}

async function dropOtherReleases(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== release && name !== besides);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "");
  const kept = await caches.match(address === scope ? `${scope}index.html` : address, { cacheName: release, ignoreVary: true });
  if (kept) return kept;
  if (request.mode === "navigate") return fetch(request);

  // A teacher's own lessons and data can change at any time, so their copies serve only offline.
  const cache = await caches.open(besides);
  try {
    const response = await fetch(request);
    if (response.ok) await cache.put(address, response.clone()).catch(() => undefined);
    return response;
  } catch {
    return (await cache.match(address, { ignoreVary: true })) ?? Response.error();
  }
}

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
self.addEventListener("message", () => self.skipWaiting());
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(answer(event.request));
});
