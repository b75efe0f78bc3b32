// The page's documents. This file comes with the editor, and follows the workspace from then on.

import { current } from "../programs/saver";
import { opened } from "../session/session";
import { pageWorkspace } from "../workspace/workspace";
import { DocumentSync } from "./DocumentSync";

const sync = new DocumentSync(pageWorkspace, opened, current);
sync.followWorkspace();

export const openDocument = sync.openDocument.bind(sync);
export const followFromNow = sync.followFromNow.bind(sync);
