import { createContext } from "react";
import type { Fields } from "@/lib/service/input";
import type { FormEdits } from "./edits";

export interface FormState {
  errors: Fields;
  /** Null in a form that keeps no text. */
  edits: FormEdits | null;
  editsRecord: boolean;
}

export const FormContext = createContext<FormState>({
  errors: {},
  edits: null,
  editsRecord: false,
});
