import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { parseInput, type Fields } from "@/lib/service/input";
import type { FormAction, Success } from "../_components/form/result";
import { currentActor, requireActor } from "./actor";
import { failureOf } from "./failure";

type Handler<Who> = (actor: Who, fields: Fields) => Promise<Omit<Success, "ok"> | void>;

const fieldsSchema = z.record(z.string(), z.string("Send text."), "Send the form's fields.");

/** Every server action is made here: it learns who is calling, and fails with a safe message. */
export function action(handler: Handler<Actor>): FormAction {
  return wrap(requireActor, handler);
}

/** For the few that someone signed out may call. */
export function publicAction(handler: Handler<Actor | null>): FormAction {
  return wrap(currentActor, handler);
}

function wrap<Who>(identify: () => Promise<Who>, handler: Handler<Who>): FormAction {
  return async (input) => {
    try {
      const outcome = await handler(await identify(), parseInput(fieldsSchema, input));
      return { ok: true, ...outcome };
    } catch (error) {
      return failureOf(error);
    }
  };
}
