// Places in a text. Offsets count UTF-16 units.

export interface TextRange {
  from: number;
  to: number;
}

/** `from` and `to` are in the text before the edit. */
export interface TextChange extends TextRange {
  insert: string;
}
