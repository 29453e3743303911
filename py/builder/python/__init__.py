"""Python for the browser: Pyodide, and three archives of compiled modules.

- library: what Pyodide, PyScript and numpy import as they start. It does not depend on our code.
- engine: our package, and the modules that it imports beyond those.
- extras: all the other modules, fetched only if one is imported. It does not depend on our code either.
"""

import ast
import gzip
import io
import json
import shutil
import tarfile
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from builder.files import NODE_MODULES, ROOT, SITE, cached, digest, files_in
from builder.python.modules import compiled_modules, run_in_pyodide

PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")

# Imported by name, or from inside functions (np.unique needs numpy.ma), so no import statement shows them.
_ENCODINGS = ("ascii", "cp437", "cp1252", "latin_1", "utf_8_sig", "utf_16", "utf_16_be", "utf_16_le")
_AT_START = ["numpy", "numpy.ma", "numpy.rec", "numpy.typing", *(f"encodings.{name}" for name in _ENCODINGS)]
_PYSCRIPT_IMPORTS = ["asyncio", "base64", "html", "inspect", "io", "json", "pathlib", "pyodide.code", "pyodide.ffi"]


def write_python(dist: Path, numpy_wheel: Path) -> dict[str, Any]:
    """Write dist/python/, and give the addresses and sizes that the page's scripts need."""
    modules = compiled_modules(numpy_wheel)
    key = digest(modules.name, Path(__file__), SITE / "worker.py")
    shared = cached("archives", key, lambda to: _write_shared(to, modules))
    pyodide = NODE_MODULES / "pyodide"
    folder = f"python/pyodide-{digest(*(pyodide / name for name in PYODIDE_FILES))}/"
    (dist / folder).mkdir(parents=True)
    for name in PYODIDE_FILES:
        shutil.copyfile(pyodide / name, dist / folder / name)
    return {
        "pyodide": folder,
        "lock": {"info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"], "packages": {}},
        "wasm": {"url": folder + "pyodide.asm.wasm", "size": (pyodide / "pyodide.asm.wasm").stat().st_size},
        "library": _publish(dist, "library.bin", (shared / "library").read_bytes()),
        "extras": _publish(dist, "extras.bin", (shared / "extras").read_bytes()),
        "engine": _publish(dist, "engine.bin", _engine_archive(modules, shared)),
        "script": _publish(dist, "worker.py", (SITE / "worker.py").read_bytes()),
    }


def _publish(dist: Path, name: str, content: bytes) -> dict[str, Any]:
    url = "python/" + name.replace(".", f"-{digest(content)}.")
    (dist / url).write_bytes(content)
    return {"url": url, "size": len(content)}


def _write_shared(folder: Path, modules: Path) -> None:
    imports = _AT_START + _PYSCRIPT_IMPORTS + imports_in(SITE / "worker.py")
    needed = run_in_pyodide(modules, imports=imports)
    everything = files_in(modules)
    extras = {name: path for name, path in everything.items() if name not in needed}
    (folder / "library.json").write_text(json.dumps(needed))
    (folder / "extras.txt").write_text("\n".join(map(_module_name, extras)))
    library = {name: everything[name] for name in needed}
    (folder / "library").write_bytes(archive({**library, "extras.txt": folder / "extras.txt"}))
    (folder / "extras").write_bytes(archive(extras))


def _module_name(path: str) -> str:
    return path.partition(".")[0].removesuffix("/__init__").replace("/", ".")


def _engine_archive(modules: Path, shared: Path) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # The command line is of no use in a browser.
        ignored = shutil.ignore_patterns("__pycache__", "cli.py", "cli", "__main__.py", "py.typed")
        shutil.copytree(ROOT / "py/prontuario", folder / "prontuario", ignore=ignored)
        imports = sorted({name for source in folder.rglob("*.py") for name in imports_in(source)})
        needed = run_in_pyodide(modules, compile=folder, imports=imports)
        in_library = set(json.loads((shared / "library.json").read_text()))
        return archive({**files_in(folder), **{name: modules / name for name in needed if name not in in_library}})


def imports_in(source: Path) -> list[str]:
    """The library modules that a file imports, as `module` or `module:name`."""
    names = []
    for node in ast.walk(ast.parse(source.read_bytes(), source.name)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            names += [f"{node.module}:{alias.name}" for alias in node.names]
    ours = ("prontuario", "pyscript", "js")
    return [name for name in names if name.replace(":", ".").partition(".")[0] not in ours]


def archive(files: Mapping[str, Path]) -> bytes:
    """A gzipped tar, which browsers inflate natively. The same files always give the same bytes."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name, path in sorted(files.items()):
            entry = tarfile.TarInfo(name)
            entry.size = path.stat().st_size
            with path.open("rb") as content:
                tar.addfile(entry, content)
    return gzip.compress(packed.getvalue(), mtime=0)
