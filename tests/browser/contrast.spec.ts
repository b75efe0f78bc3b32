import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const css = readFileSync(new URL("../../www/src/styles/tokens.css", import.meta.url), "utf8");
const TEXT = /^(ink|accent$|error$|warning|success|tone-|argument-)/;
const BACKGROUND = /^(page|surface|hover|accent-soft|current$|changed$|error-soft)/;
const colours = [...css.matchAll(/--([\w-]+): light-dark\(#(\w{6}), #(\w{6})\)/g)];

for (const [index, name] of ["light", "dark"].entries()) {
  test(`all text meets WCAG AA on all backgrounds in the ${name} theme`, () => {
    const theme = index + 2;
    const named = (pattern: RegExp): RegExpExecArray[] =>
      colours.filter(([, name = ""]) => pattern.test(name));
    const pairs = named(TEXT).flatMap((text) =>
      named(BACKGROUND).map((background) => ({
        pair: `${text[1]} on ${background[1]}`,
        ratio: contrast(text[theme] ?? "", background[theme] ?? ""),
      })),
    );
    expect(pairs.length).toBeGreaterThan(100);
    expect(pairs.filter(({ ratio }) => !(ratio >= 4.5))).toEqual([]);
  });
}

function contrast(a: string, b: string): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(hex: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const value = Number.parseInt(hex.slice(2 * index, 2 * index + 2), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}
