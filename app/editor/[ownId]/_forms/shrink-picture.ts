/** Twice the widest view, for sharp screens. */
const LONGEST_SIDE = 1440;
const SHORTEST_USEFUL = 200;

/** Paints the picture afresh, which also drops its metadata and anything in it that could run. */
export async function shrinkPicture(
  file: File,
  mostBytes: number,
): Promise<{ uri: string } | { fault: string }> {
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) return { fault: "This file cannot be read as a picture. Use a PNG or a JPEG." };
  const longest = Math.max(bitmap.width, bitmap.height);
  let side = Math.min(longest, LONGEST_SIDE);
  do {
    const canvas = paint(bitmap, side / longest);
    const uri = [canvas.toDataURL("image/png"), canvas.toDataURL("image/jpeg", 0.85)].find(
      ({ length }) => length * 0.75 <= mostBytes,
    );
    if (uri) return { uri };
    side *= 0.8;
  } while (side >= SHORTEST_USEFUL);
  return { fault: "There is no room for another picture. Remove one first." };
}

function paint(bitmap: ImageBitmap, scale: number): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext("2d");
  if (context) {
    // JPEG would turn what is transparent black.
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  }
  return canvas;
}
