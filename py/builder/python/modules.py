"""Every library module that the browser may import, compiled by the same Pyodide that will run it."""

import json
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from builder.files import NODE_MODULES, cached, digest, run

HERE = Path(__file__).parent
STDLIB = NODE_MODULES / "pyodide/python_stdlib.zip"

_NEVER_USED = re.compile(
    r"numpy/(random|fft|f2py|testing|distutils|_pyinstaller|conftest)|.*/tests/|"
    r"(_pyrepl|unittest|multiprocessing|pydoc_data|wsgiref|xmlrpc|dbm|sqlite3)/|(pydoc|pdb|doctest)\.py"
)
# These only attach help texts, and take a large part of numpy's import time.
_EMPTIED = ("numpy/_core/_add_newdocs.py", "numpy/_core/_add_newdocs_scalars.py")


def compiled_modules(numpy_wheel: Path) -> Path:
    """A folder of .pyc and .so files, laid out as a standard library."""
    key = digest(STDLIB, numpy_wheel, Path(__file__), HERE / "in_pyodide.py", HERE / "in_pyodide.mjs")
    return cached("modules", key, lambda folder: _compile(folder, numpy_wheel))


def _compile(folder: Path, numpy_wheel: Path) -> None:
    print("Compiling Python's library for the browser (only once)...", flush=True)
    for source in (STDLIB, numpy_wheel):
        with zipfile.ZipFile(source) as packed:
            names = [name for name in packed.namelist() if name.endswith((".py", ".so"))]
            packed.extractall(folder, [name for name in names if not _NEVER_USED.match(name)])
    for name in _EMPTIED:
        (folder / name).write_text("")
    run_in_pyodide(None, compile=folder)


def run_in_pyodide(modules: Path | None, compile: Path | None = None, imports: Sequence[str] = ()) -> list[str]:
    """Turn a folder's .py files into .pyc, then import modules, and list the files of `modules` that were loaded.

    Without `modules`, Pyodide runs on its own library. An import is `module` or `module:name`.
    """
    task = {"modules": modules, "compile": compile, "imports": imports}
    loaded: list[str] = json.loads(run("node", HERE / "in_pyodide.mjs", json.dumps(task, default=str)))
    return loaded
