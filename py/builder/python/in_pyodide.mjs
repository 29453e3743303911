// Runs in_pyodide.py under Node, with the task's folders mounted.

import { readFileSync } from "node:fs";
import { devNull } from "node:os";
import { loadPyodide } from "pyodide";

const task = JSON.parse(process.argv[2]);

const pyodide = await loadPyodide({
  // Tracebacks keep their lines but lose their columns, which are a large part of a .pyc.
  env: { PYTHONNODEBUGRANGES: "1", PYTHONHASHSEED: "0", PYTHONPATH: "/library" },
  stdLibURL: task.modules ? devNull : undefined,
  async fsInit(FS) {
    const mounts = { "/library": task.modules, "/sources": task.compile };
    for (const [place, root] of Object.entries(mounts)) {
      if (!root) continue;
      FS.mkdirTree(place);
      FS.mount(FS.filesystems.NODEFS, { root }, place);
    }
  },
});

try {
  pyodide.runPython(readFileSync(new URL("in_pyodide.py", import.meta.url), "utf8"));
  console.log(JSON.stringify(pyodide.globals.get("main")(task.imports, !task.modules).toJs()));
} catch (fault) {
  console.error(fault.message);
  process.exitCode = 1;
}
