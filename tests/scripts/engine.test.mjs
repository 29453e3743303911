import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock, load, settled } from "./load.mjs";

/** A page whose engine is starting. Its workers answer a method with its name, but never answer "hang". */
async function starting() {
  const events = new EventTarget();
  const document = { hidden: false, documentElement: { dataset: {} } };
  const page = { ...fakeClock(), workers: [], snapshot: true, network: true };
  const launch = ({ failure }) =>
    new Promise((started) => {
      const supplied = new Set();
      const ask = async (request) => {
        const { method, params } = JSON.parse(request);
        if (method === "hang") await new Promise(() => {});
        return JSON.stringify(params.needs && !supplied.has(params.needs) ? params : { answer: method });
      };
      const supply = async (module) => (page.network ? supplied.add(module) : Promise.reject(new Error("offline")));
      page.workers.push({ start: () => settled(started({ ask, supply })), fail: (why) => settled(failure(why)) });
    });
  const engine = await load(
    "engine.js",
    { ...page.globals, document, addEventListener: events.addEventListener.bind(events), console: { warn() {} } },
    {
      "launch.js": { launch },
      "mending.js": { serviceWorkers() {} },
      "snapshot.js": { forgetSnapshot: async () => (page.snapshot = false) },
    },
  );
  engine.start();
  const tell = (type) => settled(events.dispatchEvent(new Event(type)));
  const hide = (hidden) => tell("visibilitychange", (document.hidden = hidden));
  const summary = () => [document.documentElement.dataset.engine, page.workers.length, page.snapshot];
  return Object.assign(page, { call: engine.call, tell, hide, summary });
}

async function running() {
  const page = await starting();
  await page.workers[0].start();
  return page;
}

test("a suspension is no crash, while the engine starts or while it works", async () => {
  const page = await starting();
  await page.jump(600_000);
  assert.deepEqual(page.summary(), ["loading", 1, true]);
  await page.workers[0].start();
  await settled(page.call("hang"));
  await page.jump(600_000);
  await page.hide(true);
  await page.pass(70_000);
  await page.hide(false);
  assert.deepEqual(page.summary(), ["ready", 1, true]);
});

test("a minute of silence in sight is a hang, and costs the snapshot", async () => {
  const page = await running();
  await settled(page.call("hang"));
  await page.pass(59_000);
  assert.deepEqual(page.summary(), ["ready", 1, true]);
  await page.pass(2000);
  assert.deepEqual(page.summary(), ["loading", 2, false]);
});

test("a worker that the phone ends, idle or in a hidden tab, is replaced and keeps the snapshot", async () => {
  const page = await running();
  await page.workers[0].fail("crash");
  assert.deepEqual(page.summary(), ["loading", 2, true]);
  const answer = page.call("check");
  for (let n = 2; n < 9; n++) {
    await page.hide(true);
    await page.workers.at(-1).fail("crash");
    assert.deepEqual(page.summary(), ["loading", n, true]);
    await page.hide(false);
  }
  await page.workers.at(-1).start();
  assert.equal(await answer, "check");
});

test("a download that broke in a hidden tab goes on when the reader returns", async () => {
  const page = await starting();
  await page.hide(true);
  await page.workers[0].fail("download");
  await page.hide(false);
  assert.deepEqual(page.summary(), ["loading", 2, true]);
});

test("the notice of missing code goes once the code has come", async () => {
  const page = await running();
  page.network = false;
  const answer = page.call("first", { needs: "steel" });
  assert.equal(await page.call("other"), "other");
  assert.deepEqual(page.summary(), ["failed", 1, true]);
  page.network = true;
  await page.call("second", { needs: "steel" });
  assert.deepEqual(page.summary(), ["ready", 1, true]);
  assert.equal(await answer, "first");
});

test("the notice of missing code does not follow the reader to another page", async () => {
  const page = await running();
  page.network = false;
  const answer = page.call("first", { needs: "steel" });
  await settled();
  await page.tell("pagechange");
  assert.deepEqual(page.summary(), ["ready", 1, true]);
  await page.tell("online");
  assert.deepEqual(page.summary(), ["ready", 1, true]);
  page.network = true;
  await page.tell("online");
  assert.equal(await answer, "first");
});
