import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock, load } from "./load.mjs";

/** A form whose address is its job's title. */
async function form() {
  const clock = fakeClock();
  const written = [];
  const history = { replaceState: (_, __, address) => written.push(address) };
  const { addressWriter } = await load(
    "keeping/address.js",
    { ...clock.globals, history, location: { pathname: "" }, addEventListener() {} },
    { "engine.js": {}, "link.js": { linkFragment: (job) => job.title } },
  );
  let job;
  const changed = addressWriter(() => ({ job }), new AbortController().signal);
  const edit = (title, rows = 0) => changed((job = { title, input: { loads: Array(rows) } }));
  return { ...clock, written, edit };
}

test("quick edits reach the address at once, so that a reload does not bring back an earlier one", async () => {
  const { edit, written, pass } = await form();
  edit("a", 20);
  edit("b");
  edit("c", 1000);
  edit("d", 1000);
  assert.deepEqual(written, ["a", "b", "c"]);
  await pass(400);
  assert.equal(written.at(-1), "d");
});

test("half a minute of typing stays within Safari's ration", async () => {
  const { edit, written, pass } = await form();
  for (let n = 1; n <= 300; n++) await pass(100, edit(String(n)));
  await pass(400);
  assert.equal(written.at(-1), "300");
  assert.ok(written.length < 95, String(written.length));
});
