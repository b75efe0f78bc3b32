export function newId(): string {
  // `randomUUID` is missing where a course serves the page over plain HTTP.
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");
}
