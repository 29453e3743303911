"""Runs inside Pyodide at build time: compiles /sources, and reports what a list of imports loads."""

import marshal
import sys
from importlib.util import MAGIC_NUMBER
from pathlib import Path

SOURCES = Path("/sources")
LIBRARY = "/library/"


def main(imports: list[str], strip: bool) -> list[str]:
    for source in sorted(SOURCES.rglob("*.py")):
        compile_file(source, strip)
    for name in imports:
        module, _, member = name.partition(":")
        __import__(module, fromlist=[member] if member else [])
    origins = {getattr(getattr(module, "__spec__", None), "origin", None) for module in list(sys.modules.values())}
    return sorted(origin.removeprefix(LIBRARY) for origin in origins if origin and origin.startswith(LIBRARY))


def compile_file(source: Path, strip: bool) -> None:
    name = source.relative_to(SOURCES).as_posix()
    # Pyodide reads its own docstrings as it starts.
    optimize = 2 if strip and "pyodide/" not in name else 0
    code = compile(source.read_bytes(), name, "exec", dont_inherit=True, optimize=optimize)
    # With no source beside it, a .pyc's flags, date and size are not read.
    source.with_suffix(".pyc").write_bytes(MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
    source.unlink()
