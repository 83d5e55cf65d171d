import { createContext } from "react";

/** A page that shows answers says here whether the server has later ones, which it then shows. */
export const HandInCheck = createContext<() => Promise<boolean>>(async () => false);
