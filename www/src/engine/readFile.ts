export interface FileText {
  /** With LF for every line end. */
  text: string;
  /** Why there is no text, as a sentence. Empty if the file was read. */
  refusal: string;
  /** The encoding that was used or tried. Empty if none would help. */
  encoding: string;
  /** A byte order mark leaves no choice of encoding. */
  isMarked: boolean;
  isGuessed: boolean;
}

/** Detects the encoding unless one is given. The decoder is fetched at the first call. */
export async function readFile(file: File, chosen = ""): Promise<FileText> {
  const decoder = await loadDecoder().catch(() => undefined);
  if (!decoder) {
    return refused(
      `${file.name} was not opened, as part of the page did not load. Check your connection and reload.`,
    );
  }
  const start = file.slice(0, decoder.largestFile() + 1);
  const bytes = await start.arrayBuffer().catch(() => undefined);
  if (!bytes) return refused(`${file.name} cannot be read. It may be a folder, or have changed.`);
  const reading = decoder.read(new Uint8Array(bytes), chosen);
  const { text, refusal, encoding, isMarked, isGuessed } = reading;
  reading.free();
  return {
    text: text.replace(/\r\n?/g, "\n"),
    refusal: refusal && `${file.name} ${refusal}`,
    encoding,
    isMarked,
    isGuessed,
  };
}

async function loadDecoder(): Promise<typeof import("../wasm/macrolab_decode.js")> {
  const decoder = await import("../wasm/macrolab_decode.js");
  await decoder.default();
  return decoder;
}

function refused(refusal: string): FileText {
  return { text: "", refusal, encoding: "", isMarked: false, isGuessed: false };
}
