import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { Actor } from "@/lib/auth/actor";
import { NotFoundError } from "@/lib/service/errors";
import { currentActor } from "./actor";

export interface PageProps<Param extends string = never> {
  params: Promise<Record<Param, string>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** Calls a service for a page. The signed-out go to sign in; a refusal is "not found". */
export async function load<T>(service: (actor: Actor) => T | Promise<T>): Promise<T> {
  const actor = await currentActor();
  if (!actor) redirect(signInPath((await headers()).get("x-hookwork-path") ?? "/"));
  try {
    return await service(actor);
  } catch (error) {
    if (error instanceof NotFoundError) notFound();
    throw error;
  }
}

export function signInPath(next: string): string {
  return next === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next })}`;
}

/** A query parameter as text. Given twice, the first counts. */
export function single(value: string | string[] | undefined): string {
  return [value].flat()[0] ?? "";
}

export function queryFields(query: Awaited<PageProps["searchParams"]>): Record<string, string> {
  return Object.fromEntries(Object.entries(query).map(([name, value]) => [name, single(value)]));
}
