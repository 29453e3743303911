"""The build, from start to end."""

import tempfile
from pathlib import Path

from builder.files import BuildError
from builder.font import math_font
from builder.manifest import write_manifest
from builder.notices import write_notices
from builder.pages import write_pages
from builder.python import write_python
from builder.python.numpy_wheel import numpy_wheel
from builder.scripts import write_bundles, write_service_worker
from builder.search import write_search

# blob: is for PyScript's worker. Inline styles are plotly's, and those of the drawings.
CSP = "; ".join(
    (
        "default-src 'self'",
        "script-src 'self' 'wasm-unsafe-eval' blob:",
        "worker-src 'self' blob:",
        "connect-src 'self' blob:",
        "style-src 'self' 'unsafe-inline'",
        "img-src 'self' data: blob:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'none'",
    )
)


def build(dist: Path, numpy: str | None = None) -> None:
    """Replace `dist` with a new build. A build that fails leaves the old one as it was."""
    if dist.exists() and (dist.is_file() or (any(dist.iterdir()) and not (dist / "sw.js").exists())):
        raise BuildError(f"{dist} holds something other than a build, so it was left alone. Choose another --out.")
    dist.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".build-", dir=dist.parent) as scratch:
        draft = Path(scratch).resolve() / "new"
        draft.mkdir()
        _write(draft, numpy_wheel(numpy))
        if dist.exists():
            dist.rename(draft.with_name("old"))
        draft.rename(dist)


def _write(dist: Path, wheel: Path) -> None:
    bundles = write_bundles(dist, write_python(dist, wheel), math_font())
    write_pages(dist, bundles | {"search": write_search(dist)}, CSP)
    write_manifest(dist)
    write_notices(dist, wheel)
    write_service_worker(dist)
