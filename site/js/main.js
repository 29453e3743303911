import { call } from "./engine.js";
import { mountPage } from "./pages.js";
import { startPrinting } from "./printing.js";
import { startRouter } from "./router.js";
import { startSearch } from "./search/opening.js";
import { startShell } from "./shell.js";
import { startSymbols } from "./symbols.js";

Object.assign(window, {
  prontuario: {
    /** @type {(job: unknown, lang?: string) => Promise<object>} */
    check: (job, lang = document.documentElement.lang) => call("check", { job: job ?? null, lang }),
  },
});

startRouter(mountPage);
startShell();
startSearch();
startSymbols();
startPrinting();
document.documentElement.dataset.started = "";
