export function download(name: string, contents: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// 300 dots to the inch, at the width of a printed page.
const PNG_SCALE = 3;

export async function downloadPicture(svg: SVGSVGElement, format: "SVG" | "PNG"): Promise<void> {
  const title = svg.querySelector("title")?.textContent ?? "picture";
  const name = `${title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60)}.${format.toLowerCase()}`;
  const source = new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  if (format === "SVG") return download(name, source);

  const image = new Image();
  image.src = URL.createObjectURL(source);
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  download(name, await canvas.convertToBlob());
}
