import type { User } from "@/lib/db/client";

/** The signed-in person behind a request. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
  canTeach: boolean;
  /** When the request had arrived, by the server's clock. Every deadline is judged against it. */
  now: Date;
}

export function actorOf(user: User, now: Date): Actor {
  const { id, name, email, isAdmin, canTeach } = user;
  return { id, name, email, isAdmin, canTeach, now };
}
