// How the page is being used: at a desk, on a projector, or within someone else's page.

import { computed, signal } from "@preact/signals";
import { embedded } from "../../platform/options";
import { phone, wide } from "../../platform/screen";

export const presenting = signal(false);

/** Whether only chosen panes are shown. A phone has pages for them all. */
export const compact = computed(() => (presenting.value || embedded) && !phone.value);

/** Whether the panes stand in splits, where they resize and collapse. */
export const tiled = computed(() => wide.value || compact.value);
