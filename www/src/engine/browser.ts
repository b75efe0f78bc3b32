// When the browser runs a slice, and when it frees a handle.

import { markBusy } from "../platform/busy";
import { hasTrapped } from "./load";
import type { Handle } from "./Owner";
import type { Host } from "./Scheduler";

export function browserHost(): Host {
  const waiting: (() => void)[] = [];
  let channel: MessageChannel | undefined;
  return {
    now: () => performance.now(),
    // A message lets the page answer and paint, without the 4 ms that a chain of timers must wait.
    soon(callback) {
      channel ??= new MessageChannel();
      channel.port1.onmessage ??= () => waiting.shift()?.();
      waiting.push(callback);
      channel.port2.postMessage(undefined);
    },
    after: (milliseconds, callback) => void setTimeout(callback, milliseconds),
    markBusy,
    reportError: (error) => reportError(error),
  };
}

/**
 * Frees a released handle once the page has been rendered without it, and before any other task.
 * So code that has read a handle may use it until it returns, and those in a component's props,
 * effects and event handlers are always alive. Across an `await` or a timer, read it again.
 *
 * By the first microtask the code that released it has returned, and Preact has queued its
 * rendering as a microtask too. The second comes after that.
 */
export function freeAfterRendering(handle: Handle): void {
  queueMicrotask(() =>
    queueMicrotask(() => {
      // A handle that was in use at a trap is still borrowed, and freeing it would throw.
      if (!hasTrapped.peek()) handle.free();
    }),
  );
}
