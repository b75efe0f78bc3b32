import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { deleteProgram, duplicate, openBlank, openProgram } from "../state/programs";
import { Menu, type MenuItem } from "../ui/Menu";
import { ProgramsDialog, RenameDialog, when } from "./dialogs";
import { Notices } from "./Notices";
import { current, programs, save } from "./saver";
import "./saved.css";

const MOST_RECENT = 6;

export function ProgramMenu(): JSX.Element {
  const [dialog, setDialog] = useState<"rename" | "all">();
  const { id, name } = current.value;
  const recent = programs.value.filter(({ deleted }) => !deleted).slice(0, MOST_RECENT);
  const close = (): void => setDialog(undefined);
  const showAll = (): void => setDialog("all");
  const items: MenuItem[] = [
    ...recent.map((program) => ({
      label: program.name,
      // The first date is slow to format, so it waits until the menu opens.
      get detail() {
        return when(program.changed);
      },
      chosen: program.id === id,
      run: () => openProgram(program.id),
    })),
    { label: "New program", run: openBlank },
    { label: id ? "Rename…" : "Save as…", run: () => setDialog("rename") },
    ...(id
      ? [
          { label: "Duplicate", run: duplicate },
          { label: "Delete", run: () => deleteProgram(id) },
        ]
      : []),
    { label: "All programs…", run: showAll },
  ];
  return (
    <>
      <div class="program-menu" onFocusIn={save}>
        <Menu name="Program" label={name} items={items} />
      </div>
      <Notices showAll={showAll} />
      {dialog === "rename" && <RenameDialog onClose={close} />}
      {dialog === "all" && <ProgramsDialog onClose={close} />}
    </>
  );
}
