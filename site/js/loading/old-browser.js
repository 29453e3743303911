// Part of guard.js, which is compiled to old syntax, so that a browser that cannot even read the others still says why it does not compute.

import { capable } from "./capable.js";

if (!capable()) {
  document.documentElement.setAttribute("data-engine", "failed");
  document.documentElement.setAttribute("data-reason", "browser");
}
