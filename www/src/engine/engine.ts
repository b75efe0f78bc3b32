// The page's one scheduler, and the root of its owners.

import { browserHost, freeAfterRendering } from "./browser";
import { Owner } from "./Owner";
import { Scheduler } from "./Scheduler";

export const scheduler = new Scheduler(browserHost());
export const pageOwner = new Owner(freeAfterRendering);
