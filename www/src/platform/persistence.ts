// A browser may erase a site's storage unasked, unless it has agreed to keep it. Chrome and Safari
// decide for themselves, and Firefox asks the user.

/** There is no `navigator.storage` over plain HTTP, and it throws in a sandboxed frame. */
export async function isPersistent(): Promise<boolean> {
  try {
    return await navigator.storage.persisted();
  } catch {
    return false;
  }
}

/** Tells whether the browser agrees, which in Firefox waits for the user. */
export async function askToPersist(): Promise<boolean> {
  try {
    return (await isPersistent()) || (await navigator.storage.persist());
  } catch {
    return false;
  }
}
