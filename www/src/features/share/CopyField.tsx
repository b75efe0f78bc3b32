import { Check, Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { copyText } from "../../platform/clipboard";
import { Button } from "../../ui/Button";

interface CopyFieldProps {
  label: string;
  /** The button's name. */
  action: string;
  text: string;
}

/** A text to take away, and a button that copies it. */
export function CopyField({ label, action, text }: CopyFieldProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [tried, setTried] = useState<{ text: string; copied: boolean }>();
  const outcome = tried?.text === text ? tried : undefined;

  async function copy(): Promise<void> {
    if (await copyText(text)) return setTried({ text, copied: true });
    field.current?.select();
    setTried({ text, copied: document.execCommand("copy") });
  }

  return (
    <div class="share-copy">
      <label>
        {label}
        <textarea
          class="code"
          ref={field}
          rows={3}
          readOnly
          value={text}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      </label>
      <div class="toolbar">
        <Button
          label={action}
          icon={outcome?.copied ? Check : Copy}
          variant="primary"
          onClick={copy}
        />
        <span role="status">
          {outcome && (outcome.copied ? "Copied." : "It is selected: copy it from there.")}
        </span>
      </div>
    </div>
  );
}
