"""The JavaScript and CSS bundles, named after their content, and the service worker that caches the site."""

import base64
import hashlib
import json
import tempfile
from pathlib import Path
from typing import Any

from builder.files import files_in, run
from builder.manifest import FIRST_MANIFEST

# Files here are named after their content.
_HASHED = ("assets/", "python/")


def write_bundles(dist: Path, runtime: dict[str, Any], font: Path) -> dict[str, str]:
    """The addresses of the pages' scripts and style sheet. `runtime` reaches the scripts as the constant RUNTIME."""
    made: dict[str, str] = _esbuild("site", dist=dist, runtime=runtime, font=font)
    return made


def integrity_of(path: Path) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(path.read_bytes()).digest()).decode()


def write_service_worker(dist: Path) -> None:
    """Last of all, since it lists every file. A file that arrives cut, or from another version, fails its hash."""
    entries = []
    for url, path in files_in(dist).items():
        # A host that refuses this file must not stop the copy. The worker answers for it with manifest.json.
        if url != FIRST_MANIFEST:
            revision = None if url.startswith(_HASHED) else hashlib.sha256(path.read_bytes()).hexdigest()[:12]
            entries.append({"url": url, "revision": revision, "integrity": integrity_of(path)})
    _esbuild("serviceWorker", dist=dist, entries=entries)


def _esbuild(task: str, **settings: object) -> Any:
    # Through a file, as the list of entries can outgrow a command line.
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "settings.json"
        file.write_text(json.dumps(settings, default=str))
        return json.loads(run("node", Path(__file__).with_suffix(".mjs"), task, file))
