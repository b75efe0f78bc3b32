// The page's one assembly, which the Assemble and Run views share.

import { scheduler } from "../../engine/engine";
import { pageSession } from "../session/session";
import { pageWorkspace } from "../workspace/workspace";
import { createAssembly } from "./createAssembly";

export const pageAssembly = createAssembly(pageWorkspace, pageSession, scheduler);

export const { linked, stillAssembling, onlyObjectFiles } = pageAssembly;
