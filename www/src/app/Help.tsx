import type { JSX } from "preact";
import { Dialog } from "../ui/Dialog";
import { describeKey, type KeyBinding, keyGroups } from "../ui/keys";

type Listed = Pick<KeyBinding, "label" | "keys">;

const TABLE_KEYS: readonly Listed[] = [
  { label: "Point at a row", keys: ["ArrowUp", "ArrowDown"] },
  { label: "Go to its step", keys: ["Enter"] },
  { label: "Set or remove a breakpoint", keys: ["B"] },
  { label: "Fold or unfold a call in the output", keys: ["F"] },
];

const EDITOR_KEYS: readonly Listed[] = [
  { label: "Set or remove a breakpoint", keys: ["Ctrl+B"] },
  { label: "Complete a name", keys: ["Ctrl+Space"] },
  { label: "Explain the word at the cursor", keys: ["Ctrl+I"] },
  { label: "Tidy the program", keys: ["Ctrl+Shift+F"] },
  { label: "Go to the next problem", keys: ["F2"] },
  { label: "Let Tab leave the editor", keys: ["Escape"] },
];

export function Help({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p class="help-lead">
        Type or paste a program into Source. Expand shows the macro processor at work on it,
        Assemble shows the machine code, and Run executes it. Point at any line to light its
        relatives in the other panes.
      </p>
      <div class="help-keys">
        {keyGroups.value.map(({ title, bindings }) => (
          <KeyList key={title} title={title} bindings={bindings.current} />
        ))}
        <KeyList title="In the editor" bindings={EDITOR_KEYS} />
        <KeyList title="In a table" bindings={TABLE_KEYS} />
      </div>
      <p class="faint">The function keys also work while you are typing.</p>
    </Dialog>
  );
}

function KeyList({ title, bindings }: { title: string; bindings: readonly Listed[] }): JSX.Element {
  return (
    <table>
      <caption>{title}</caption>
      <tbody>
        {bindings.map(({ label, keys }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>
              {keys.map((key) => (
                <kbd key={key}>{describeKey(key)}</kbd>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
