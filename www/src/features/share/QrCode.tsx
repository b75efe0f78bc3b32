import { Maximize2, Minimize2 } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { Button } from "../../ui/Button";
import { classes } from "../../ui/classes";

/** What the largest code holds, at the lowest level of error correction. */
const MOST_BYTES = 2953;
const QUIET_ZONE = 4;

export function QrCode({ link }: { link: string }): JSX.Element {
  const [large, setLarge] = useState(false);
  const code = useMemo(() => (link.length > MOST_BYTES ? undefined : draw(link)), [link]);
  if (!code) return <p class="share-qr faint">This link is too long for a QR code.</p>;
  return (
    <div class={classes("share-qr", large && "large")}>
      <svg viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label="QR code of the link">
        <path d={code.path} />
      </svg>
      <Button
        label={large ? "Shrink" : "Enlarge to scan"}
        icon={large ? Minimize2 : Maximize2}
        variant="quiet"
        onClick={() => setLarge(!large)}
      />
    </div>
  );
}

function draw(link: string): { size: number; path: string } {
  const { size, data } = encode(link, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { size, path: squares.join("") };
}
