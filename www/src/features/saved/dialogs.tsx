import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isProgram, type Program, type Unreadable } from "../../model/programs/format";
import {
  deleteProgram,
  eraseProgram,
  openCopy,
  openProgram,
  renameOpen,
  restoreProgram,
} from "../../model/programs/programs";
import { current, programs, refused } from "../../model/programs/saver";
import { shelf } from "../../model/programs/shelf";
import { download } from "../../platform/download";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { counted } from "../../ui/words";
import { lineCount, when } from "./describe";
import { downloadProgram } from "./downloadProgram";

interface Closing {
  onClose: () => void;
}

const LONGEST_NAME = 80;
const FAULTS = {
  newer: "From a newer MacroLab: reload the page",
  damaged: "The record is damaged",
  missing: "The browser did not give back all of its text",
  loading: "Still being read",
};

export function RenameDialog({ onClose }: Closing): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [{ id, name }] = useState(current.peek());
  useEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  return (
    <Dialog title={id ? "Rename" : "Save as"} class="rename" onClose={onClose}>
      <form method="dialog" onSubmit={() => renameOpen(field.current?.value ?? name)}>
        <input
          ref={field}
          aria-label="Name"
          defaultValue={name}
          maxLength={LONGEST_NAME}
          required
        />
        <Button label="Save" type="submit" variant="primary" />
      </form>
    </Dialog>
  );
}

export function ProgramsDialog({ onClose }: Closing): JSX.Element {
  const kept = programs.value.filter(({ deleted }) => !deleted);
  const deleted = programs.value.filter(({ deleted }) => deleted);
  const unreadable = [...shelf.value].flatMap(([id, record]) =>
    isProgram(record) ? [] : [<UnreadableRow key={id} id={id} record={record} onClose={onClose} />],
  );
  return (
    <Dialog title="All programs" class="programs" onClose={onClose}>
      <p class="faint">
        Programs are saved as you type, in this browser only. A deleted one takes up room until it
        is erased.
      </p>
      <List title="Saved">
        {kept.map((program) => (
          <Row key={program.id} name={program.name} detail={describe(program)}>
            <Button
              label="Open"
              onClick={() => {
                openProgram(program.id);
                onClose();
              }}
            />
            {isRefused(program) && (
              <Button label="Download" onClick={() => downloadProgram(program)} />
            )}
            <Button label="Delete" onClick={() => deleteProgram(program.id)} />
          </Row>
        ))}
      </List>
      <List title="Deleted">
        {deleted.map((program) => (
          <Row key={program.id} name={program.name} detail={describe(program)}>
            <Button label="Restore" onClick={() => restoreProgram(program.id)} />
            <Erase id={program.id} />
          </Row>
        ))}
      </List>
      <List title="Could not be read">{unreadable}</List>
    </Dialog>
  );
}

function isRefused({ id }: Program): boolean {
  return refused.value.some(({ program }) => program.id === id);
}

function describe(program: Program): string {
  const lines = counted(lineCount(program.workspace.source), "line");
  return `${lines} · ${isRefused(program) ? "not saved" : when(program.changed)}`;
}

function UnreadableRow(props: Closing & { id: string; record: Unreadable }): JSX.Element {
  const { name, fault, text, workspace } = props.record;
  return (
    <Row name={name} detail={FAULTS[fault]}>
      {workspace.source !== "" && (
        <Button
          label="Open a copy"
          hint="Of as much as could be read"
          onClick={() => {
            openCopy(name, workspace);
            props.onClose();
          }}
        />
      )}
      <Button label="Download" onClick={() => download(`${name}.json`, text)} />
      <Erase id={props.id} />
    </Row>
  );
}

/** Asks twice. */
function Erase({ id }: { id: string }): JSX.Element {
  const [asked, setAsked] = useState(false);
  return (
    <Button
      label={asked ? "Erase for good?" : "Erase"}
      onClick={() => (asked ? eraseProgram(id) : setAsked(true))}
      onBlur={() => setAsked(false)}
    />
  );
}

function List({ title, children }: { title: string; children: JSX.Element[] }): JSX.Element | null {
  if (children.length === 0) return null;
  return (
    <table>
      <caption>{title}</caption>
      <tbody>{children}</tbody>
    </table>
  );
}

function Row(props: { name: string; detail: string; children: ComponentChildren }): JSX.Element {
  return (
    <tr>
      <th scope="row">{props.name}</th>
      <td class="faint">{props.detail}</td>
      <td>{props.children}</td>
    </tr>
  );
}
