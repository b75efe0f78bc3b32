/** 2000 as "2,000". The first call of `toLocaleString` would slow the page's start by a twentieth. */
export function formatNumber(value: number): string {
  return `${value}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 line", "2,000 lines". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
