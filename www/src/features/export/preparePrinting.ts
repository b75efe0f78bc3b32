const QUIET_MILLISECONDS = 3000;

/**
 * A browser does not wait for a module before it prints. So the code that lays out the paper is
 * fetched once the page has settled, and an earlier Ctrl+P waits for it.
 */
export function preparePrinting(): void {
  const load = (): Promise<void> =>
    import("./paper/printer")
      .then(
        ({ printer }) => printer.takeOver(),
        () => {}, // The page then prints as it stands.
      )
      .then(() => removeEventListener("keydown", printWhenLoaded));

  function printWhenLoaded(event: KeyboardEvent): void {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    void load().then(() => print());
  }

  addEventListener("keydown", printWhenLoaded);
  setTimeout(load, QUIET_MILLISECONDS);
}
