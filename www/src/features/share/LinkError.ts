/** Why a link cannot be opened or made. Its message is for the user, and gives a way out. */
export class LinkError extends Error {}

export const CUT_OFF =
  "This link is cut off: its end is missing. Copy all of it, or ask for it again.";
export const DAMAGED =
  "This link is damaged: part of it was changed or lost on the way. Ask for it again.";
export const NEWER =
  "This link is mistyped, or was made by a newer MacroLab. Check it, or reload to get the latest.";
