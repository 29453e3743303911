// The esbuild side of scripts.py: `node scripts.mjs TASK SETTINGS_FILE` prints its answer as JSON.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const FLOOR = JSON.parse(readFileSync(new URL("floor.json", import.meta.url), "utf8"));
// Pages stay readable some way below the floor.
const READABLE = ["chrome88", "firefox78", "safari14", "ios14"];

const COMMON = {
  bundle: true,
  minify: true,
  format: "esm",
  target: [`chrome${FLOOR.chrome}`, `firefox${FLOOR.firefox}`, `safari${FLOOR.safari}`, `ios${FLOOR.safari_ios}`],
  metafile: true,
  preserveSymlinks: true,
  logLevel: "error",
};

// PyScript loads its editor, terminal and game plugins at every start. We use none, so they are left empty.
const withoutPlugins = {
  name: "without-plugins",
  setup(esbuild) {
    esbuild.onResolve({ filter: /^\.\// }, ({ kind, path }) =>
      kind === "dynamic-import" ? { path, namespace: "empty" } : undefined,
    );
    esbuild.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "export default null" }));
  },
};

const TASKS = {
  async site({ dist, runtime, font }) {
    async function bundle(name, entry, options) {
      const names = { entryNames: "[name]-[hash]", outdir: `${dist}/assets` };
      const { metafile } = await build({ ...COMMON, ...names, entryPoints: { [name]: entry }, ...options });
      const [path] = Object.entries(metafile.outputs).find(([, output]) => output.entryPoint?.endsWith(entry));
      return `assets/${basename(path)}`;
    }
    // Bundled alone, plotly shares no chunk with our code, and so keeps its name from one version to the next.
    const plotlyApart = {
      name: "plotly-apart",
      setup(esbuild) {
        esbuild.onResolve({ filter: /^plotly\.js-/ }, async ({ path }) => {
          const name = path.replace(".js", "").replace("-dist-min", "");
          return { path: `../${await bundle(name, `node_modules/${path}/${name}.min.js`)}`, external: true };
        });
      },
    };
    const define = (value) => ({ RUNTIME: JSON.stringify(value) });
    const loader = await bundle("loader", "site/js/worker/loader.js", { define: define(runtime) });
    const maker = await bundle("loader-snapshot", "site/js/worker/maker.js", { define: define(runtime) });
    const pyscript = await bundle("pyscript", "node_modules/@pyscript/core/dist/core.js", {
      plugins: [withoutPlugins],
      inject: ["site/js/worker/no-database.js"],
    });
    const starter = await bundle("start", "site/js/loading/start.js", {
      define: define({ ...runtime, loader, pyscript }),
      loader: { ".py": "text" },
    });
    const engineApart = {
      name: "engine-apart",
      setup(esbuild) {
        esbuild.onResolve({ filter: /^\.[./]*\/engine\.js$/ }, () => ({ path: `../${starter}`, external: true }));
      },
    };
    const [script, guard, style] = await Promise.all([
      bundle("main", "site/js/main.js", {
        splitting: true,
        plugins: [plotlyApart, engineApart],
        define: define({ index: runtime.index, maker }),
      }),
      bundle("guard", "site/js/loading/guard.js", { format: "iife", target: "es2015" }),
      bundle("main", "site/css/main.css", {
        target: READABLE,
        alias: { "math-font": font },
        loader: { ".woff2": "file", ".svg": "dataurl" },
      }),
    ]);
    return { script, guard, starter, pyscript, style };
  },

  async serviceWorker({ dist, entries }) {
    const define = { PRECACHE: JSON.stringify(entries), "process.env.NODE_ENV": '"production"' };
    const files = { entryPoints: ["site/js/worker/service.js"], outfile: `${dist}/sw.js` };
    await build({ ...COMMON, ...files, format: "iife", define });
    return null;
  },
};

const [task, settings] = process.argv.slice(2);
try {
  console.log(JSON.stringify(await TASKS[task](JSON.parse(readFileSync(settings, "utf8")))));
} catch (fault) {
  if (!fault.errors) throw fault;
  process.exitCode = 1;
}
