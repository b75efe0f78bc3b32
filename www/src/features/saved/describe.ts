export function when(time: number): string {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

export function lineCount(source: string): number {
  const text = source.trimEnd();
  return text === "" ? 0 : text.split("\n").length;
}
