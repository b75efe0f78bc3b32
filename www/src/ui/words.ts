export function formatNumber(value: number): string {
  return value.toLocaleString("en");
}

/** "1 line", "2,000 lines". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
