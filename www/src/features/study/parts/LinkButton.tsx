import { Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../ui/Button";
import { Dialog } from "../../../ui/Dialog";
import { pageAddress } from "../../share/address";
import { Cautions } from "../../share/Cautions";
import { CopyField } from "../../share/CopyField";
import { QrCode } from "../../share/QrCode";
import "../../share/share.css";

interface LinkButtonProps {
  label: string;
  /** What the link does. */
  about: string;
  fragment: () => string;
}

/** Offers the link to a lesson or a problem. */
export function LinkButton({ label, about, fragment }: LinkButtonProps): JSX.Element {
  const [link, setLink] = useState("");
  return (
    <>
      <Button
        label={label}
        icon={Share2}
        variant="quiet"
        aria-haspopup="dialog"
        onClick={() => setLink(pageAddress() + fragment())}
      />
      {link && (
        <Dialog title={label} class="share" onClose={() => setLink("")}>
          <div class="share-link">
            <div class="share-fields">
              <p>{about}</p>
              <CopyField label="Link" action="Copy link" text={link} />
              <Cautions link={link} />
            </div>
            <QrCode link={link} />
          </div>
        </Dialog>
      )}
    </>
  );
}
