import { z } from "zod";

const textMapSchema = z.record(z.string(), z.string());

/** Gives a JSON column of names and texts its type back. */
export function textMap(json: unknown): Record<string, string> {
  return textMapSchema.parse(json);
}

const numberMapSchema = z.record(z.string(), z.number());

export function numberMap(json: unknown): Record<string, number> {
  return numberMapSchema.parse(json);
}
