/** A hexadecimal address in memory, or undefined for anything else. */
export function parseAddress(text: string): number | undefined {
  const digits = /^(?:0x)?0*([0-9a-f]{1,5})$/i.exec(text.trim())?.[1];
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}
