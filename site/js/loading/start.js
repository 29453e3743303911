// Starts Python while the page is still being read. It is a bundle of its own, which the other scripts import.

import { start } from "../engine.js";

export * from "../engine.js";

start();
