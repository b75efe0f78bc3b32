import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { showInSource } from "../../model/document/reveal";
import { deleteProgram, duplicate, openBlank, openProgram } from "../../model/programs/programs";
import { current, programs, save } from "../../model/programs/saver";
import { Dialog } from "../../ui/Dialog";
import { Lazy } from "../../ui/Lazy";
import { Menu, type MenuItem } from "../../ui/Menu";
import { when } from "./describe";
import { ProgramsDialog, RenameDialog } from "./dialogs";
import { Notices } from "./Notices";
import { VersionsDialog } from "./VersionsDialog";
import "./saved.css";

const MOST_RECENT = 6;

export function ProgramMenu(): JSX.Element {
  const [dialog, setDialog] = useState<"rename" | "versions" | "all" | "backup">();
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
    { label: "New program", run: thenType(openBlank) },
    { label: id ? "Rename…" : "Save as…", run: () => setDialog("rename") },
    ...(id
      ? [
          { label: "Duplicate", run: thenType(duplicate) },
          { label: "Earlier versions…", run: () => setDialog("versions") },
          { label: "Delete", run: () => deleteProgram(id) },
        ]
      : []),
    { label: "All programs…", run: showAll },
    { label: "Back up and restore…", run: () => setDialog("backup") },
  ];
  return (
    <>
      <div class="program-menu" onFocusIn={save}>
        <Menu name="Program" label={name} items={items} />
      </div>
      <Notices showAll={showAll} />
      {dialog === "rename" && <RenameDialog onClose={close} />}
      {dialog === "versions" && <VersionsDialog onClose={close} />}
      {dialog === "all" && <ProgramsDialog onClose={close} />}
      {dialog === "backup" && (
        <Dialog title="Back up and restore" class="backup" onClose={close}>
          <Lazy label="This part" load={loadBackup} />
        </Dialog>
      )}
    </>
  );
}

/** Typing comes next, and on the menu's button letters would be shortcuts. */
function thenType(open: () => void): () => void {
  return () => {
    open();
    showInSource(0);
  };
}

async function loadBackup(): Promise<ComponentType> {
  return (await import("./backup/BackupPanel")).BackupPanel;
}
