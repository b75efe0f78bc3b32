import "./styles/index.css";
import { render } from "preact";
import { App } from "./app/App";
import { openFirstExample } from "./app/Examples";
import { keepThroughReloads, recall } from "./state/keep";
import { followSource } from "./state/session";
import { dispatchKey } from "./ui/keys";
import { Empty } from "./ui/Pane";
import init from "./wasm/macrolab_web.js";

const root = document.getElementById("app") ?? document.body;

init().then(start, (error: unknown) => {
  reportError(error);
  render(<Empty>MacroLab did not load. Check your connection and reload the page.</Empty>, root);
});

function start(): void {
  if (!recall()) openFirstExample();
  followSource();
  keepThroughReloads();
  addEventListener("keydown", dispatchKey);
  render(<App />, root);
}
