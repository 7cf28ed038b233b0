// Fetching from the page's host, with the cause named when it fails.

const NO_ANSWER = "the host did not answer";
const refusal = (status: number) => `the host answered ${status}${status === 404 ? ", not found" : ""}`;

/** A file of the site. A browser may have cached a refusal, so one that fails is asked for again, past the cache. */
export async function fetchOurs(address: string, options: RequestInit = {}): Promise<Response> {
  const attempt = (how: RequestInit) => fetch(address, how).catch(() => undefined);
  const first = await attempt(options);
  if (first?.ok) return first;

  // A failed check of the hash hides the status.
  const plain = await attempt({ cache: "reload" });
  const second = plain?.ok && options.integrity ? await attempt({ ...options, cache: "reload" }) : plain;
  if (second?.ok) return second;
  const why = !plain ? NO_ANSWER : plain.ok ? "the host has another version of it" : refusal(plain.status);
  throw new Error(`Its file ${address.replace(/.*\//, "")} could not be fetched: ${why}. Try again in a moment.`);
}

/** A teacher's file, by its path in this folder, or why there is none. It blocks, since the code that reads the file cannot wait. */
export function fetchNow(path: string, folder: URL): Uint8Array | string {
  const request = new XMLHttpRequest();
  request.open("GET", new URL(path.split("/").map(encodeURIComponent).join("/"), folder), false);
  request.responseType = "arraybuffer";
  request.setRequestHeader("Cache-Control", "no-cache");
  try {
    request.send();
  } catch {
    return NO_ANSWER;
  }
  return request.status === 200 ? new Uint8Array(request.response) : refusal(request.status);
}
