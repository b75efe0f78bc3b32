import "./styles/index.css";
import { render } from "preact";
import { App } from "./app/App";
import { dispatchKey } from "./ui/keys";

addEventListener("keydown", dispatchKey);
const root = document.getElementById("app");
if (root) render(<App />, root);
