import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Scheduler, SLICE_MILLISECONDS, type Work } from "../../engine/Scheduler";
import { Assembling, type AssemblyProgress, Linked } from "../../wasm/macrolab_web.js";
import type { SessionModel } from "../session/createSession";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import { parseAddress } from "./address";

/** Long enough for a small program, so that no view has to wait for it. */
const FIRST_SLICE_MILLISECONDS = 24;

/** A session's program as assembled and loaded. Nothing is assembled until somebody asks. */
export interface AssemblyModel {
  linked: ReadonlySignal<Linked | undefined>;
  /** A sentence on how far the assembler has come, while it is at work. */
  stillAssembling: ReadonlySignal<string | undefined>;
  onlyObjectFiles: ReadonlySignal<boolean>;
}

export function createAssembly(
  { field }: WorkspaceModel,
  { fromSession }: SessionModel,
  scheduler: Scheduler,
): AssemblyModel {
  const [source, objectFiles] = [field("source"), field("objectFiles")];
  const [plainSic, loadAddress] = [field("plainSic"), field("loadAddress")];
  const address = computed(() => parseAddress(loadAddress.value));

  const assembly = fromSession((session, owner) => {
    const job = owner.own(new Assembling(session, plainSic.value));
    const progress = signal<AssemblyProgress | undefined>({ pass: 1, percent: 0 });
    scheduler.start(owner, assemble(job, progress));
    return { job, progress };
  });

  const stillAssembling = computed(() => {
    const progress = assembly.value?.progress.value;
    return progress && `Still assembling: pass ${progress.pass}, ${progress.percent}%.`;
  });

  const linked = fromSession((_, owner) => {
    if (!assembly.value || stillAssembling.value) return undefined;
    const texts = objectFiles.value.map(({ text }) => text);
    return owner.own(new Linked(assembly.value.job, address.value, texts));
  });

  const onlyObjectFiles = computed(() => objectFiles.value.length > 0 && !/\S/.test(source.value));
  return { linked, stillAssembling, onlyObjectFiles };
}

function* assemble(job: Assembling, progress: Signal<AssemblyProgress | undefined>): Work {
  progress.value = job.advance(FIRST_SLICE_MILLISECONDS);
  while (progress.peek()) {
    yield;
    progress.value = job.advance(SLICE_MILLISECONDS);
  }
}
