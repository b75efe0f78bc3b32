import { CloudOff, Download } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { IS_SINGLE_FILE, type Standing, standing } from "./state";
import "./offline.css";

const KEPT = "MacroLab is kept in this browser. This address now opens without a network.";

const STANDINGS: Readonly<Record<Standing, string>> = {
  kept: KEPT,
  outdated: KEPT,
  fetching: "MacroLab is being fetched, so that this address will open without a network.",
  failed:
    "MacroLab could not be kept in this browser. Check the connection, and that this site may store data.",
  unavailable:
    "MacroLab cannot be kept here. That needs an https address, and a window that may store data.",
};

/** Not lazy, as it is what explains a lost connection. */
export function OfflineButton(): JSX.Element | null {
  const [open, setOpen] = useState(false);
  if (IS_SINGLE_FILE) return null;
  return (
    <>
      <Button
        label="Use offline"
        icon={CloudOff}
        variant="quiet"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Dialog title="Use offline" class="offline" onClose={() => setOpen(false)}>
          <h3>On this device</h3>
          <p role="status">{STANDINGS[standing.value]}</p>
          <h3>In a lab without internet</h3>
          <p>
            One file holds all of MacroLab. Copy it to any computer and open it in a browser. Your
            own programs are not in it.
          </p>
          <a class="button primary" href="macrolab.html" download="macrolab.html">
            <Download aria-hidden="true" />
            Download macrolab.html
          </a>
        </Dialog>
      )}
    </>
  );
}
