// Colours as different eyes see them.

type Triple = readonly number[];
type Matrix = readonly Triple[];

/** On linear RGB, after Machado, Oliveira and Fernandes (2009), at full severity. */
export const VISIONS: Record<string, Matrix> = {
  "full colour vision": [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};

/** Six hexadecimal digits, as linear RGB. */
export function seen(hex: string, vision: Matrix): Triple {
  const linear = [0, 2, 4]
    .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return times(vision, linear).map((value) => Math.min(1, Math.max(0, value)));
}

/** WCAG's ratio. */
export function contrast(a: Triple, b: Triple): number {
  const ratio = (dot(LUMINANCE, a) + 0.05) / (dot(LUMINANCE, b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** In Oklab, where about 0.02 can just be noticed. */
export function distance(a: Triple, b: Triple): number {
  const [from, to] = [oklab(a), oklab(b)];
  return Math.hypot(...from.map((value, index) => value - (to[index] ?? 0)));
}

const LUMINANCE = [0.2126, 0.7152, 0.0722];
const TO_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const TO_OKLAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

function oklab(colour: Triple): Triple {
  return times(TO_OKLAB, times(TO_CONES, colour).map(Math.cbrt));
}

function times(matrix: Matrix, colour: Triple): Triple {
  return matrix.map((row) => dot(row, colour));
}

function dot(a: Triple, b: Triple): number {
  return a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);
}
