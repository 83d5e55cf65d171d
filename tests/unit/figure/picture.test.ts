import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readPicture } from "@/lib/problem";
import { drawStrip, textsIn } from "./support";

// Each file holds 200 by 100 pixels. The last has an Exif tag that stands it on end.
const [PNG, JPEG, TURNED] = ["plain.png", "plain.jpeg", "turned.jpeg"].map((name) =>
  readFileSync(`tests/fixtures/pictures/${name}`),
);

const uri = (type, bytes) => `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;
const view = (fields) => ({
  caption: "A strip.",
  alt: "{{L}}",
  picture: uri("png", PNG),
  ...fields,
});
const draw = (fields) => drawStrip({ figure: { views: { main: view(fields) } } });

describe("a picture", () => {
  it("has the size that its header gives", () => {
    expect(readPicture(uri("png", PNG))).toEqual({ width: 200, height: 100 });
    expect(readPicture(uri("jpeg", JPEG))).toEqual({ width: 200, height: 100 });
    expect(readPicture(uri("jpeg", TURNED))).toEqual({ width: 100, height: 200 });
  });

  it("is drawn with labels that print the student's givens", () => {
    const { svg, alt } = draw({ width: 400, labels: [{ x: 0.5, y: 0.25, text: "{{L}}" }] });
    expect(svg).toContain(
      `<image x="6" y="6" width="400" height="200" href="${uri("png", PNG)}"/>`,
    );
    expect(svg).toContain("translate(206 56)");
    expect([alt, ...textsIn(svg)]).toEqual(["L = 100 mm", "L = 100 mm"]);
  });

  it("cannot print an answer", () => {
    expect(() => draw({ labels: [{ x: 0, y: 0, text: "{{A}}" }] })).toThrow(
      "figure.views.main.labels.0.text: {{A}} is not a given",
    );
  });

  const wide = Buffer.from(PNG);
  wide.writeUInt32BE(50_000, 16);

  it.each([
    ["an SVG", uri("svg+xml", "<svg/>"), "must be a PNG or a JPEG"],
    ["an SVG called a PNG", uri("png", "<svg/>"), "not a PNG or a JPEG"],
    ["a JPEG called a PNG", uri("png", JPEG), "not a PNG or a JPEG"],
    ["an address", "pictures/shaft.png", "data URI"],
    ["markup after the data", `${uri("png", PNG)}"><b>`, "damaged"],
    ["half a PNG", uri("png", PNG.subarray(0, 60)), "damaged"],
    ["the start of a JPEG", uri("jpeg", JPEG.subarray(0, 5)), "damaged"],
    ["too many pixels", uri("png", wide), "at most 4000 pixels"],
  ])("refuses %s", (_, picture, message) => {
    expect(() => draw({ picture })).toThrow(message);
  });

  it("shares one limit of 300 kB with the other pictures", () => {
    const sized = (bytes) => view({ picture: uri("png", Buffer.concat([PNG], bytes)) });
    const drawBoth = (bytes) =>
      drawStrip({ figure: { views: { a: sized(bytes), b: sized(1000) } } });
    expect(drawBoth(299_000).width).toBe(212);
    expect(() => drawBoth(299_001)).toThrow("at most 300 kB in all");
  });
});
