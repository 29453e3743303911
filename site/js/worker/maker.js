// A short-lived worker that starts a second Python, imports the whole engine, and keeps a snapshot of its memory.

import { addWholeEngine, boot, fetchIndex } from "./python.js";
import { claimTry, keepSnapshot } from "./snapshot.js";

async function make() {
  const index = await fetchIndex();
  if (!(await claimTry(index.build))) return;
  const { pyodide, intact } = await boot(Promise.resolve(index), { make: true });
  await intact;
  await addWholeEngine(pyodide.FS, index, (module) => module.startsWith("prontuario."));
  pyodide.runPython("__import__('snapshot').prepare()");
  await keepSnapshot(index.build, pyodide);
}

make().then(
  () => postMessage({ done: true }),
  (cause) => postMessage({ failure: "crash", cause: String(cause) }),
);
