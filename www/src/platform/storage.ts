// The guard for what an embedded page must not store. Choices such as the theme go round it.

import { isOutOfRoom } from "./database";
import { embedded } from "./options";

export type Refusal = "full" | "blocked";

/** Even naming a storage throws where the browser blocks it. An embedded page is never let in. */
export function attempt(access: () => void): Refusal | undefined {
  if (embedded) return "blocked";
  try {
    access();
    return undefined;
  } catch (error) {
    return isOutOfRoom(error) ? "full" : "blocked";
  }
}
