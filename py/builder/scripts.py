"""The JavaScript and CSS bundles, named after their content, and the service worker that caches the site."""

import base64
import hashlib
import json
import re
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from builder.files import ROOT, files_in, run

_HASHED = re.compile(r"(assets|python)/")


class Bundles(NamedTuple):
    script: str
    style: str
    packages: set[str]


def write_bundles(dist: Path, runtime: dict[str, Any], font: Path) -> Bundles:
    """`runtime` reaches the scripts as the constant RUNTIME."""
    made: dict[str, Any] = _esbuild("site", dist=dist, runtime=runtime, font=font)
    script, style = ((ROOT / made[key]).resolve().relative_to(dist).as_posix() for key in ("script", "style"))
    found = (re.search(r"node_modules/((@[^/]+/)?[^/]+)", source) for source in made["inputs"])
    return Bundles(script, style, {match[1] for match in found if match})


def write_service_worker(dist: Path) -> None:
    """Last of all, since it lists every file. A file that arrives cut, or from another version, fails its hash."""
    entries = []
    for url, path in files_in(dist).items():
        hashed = hashlib.sha256(path.read_bytes())
        revision = None if _HASHED.match(url) else hashed.hexdigest()[:12]
        integrity = "sha256-" + base64.b64encode(hashed.digest()).decode()
        entries.append({"url": url, "revision": revision, "integrity": integrity})
    _esbuild("serviceWorker", dist=dist, entries=entries)


def _esbuild(task: str, **settings: object) -> Any:
    # Through a file, as the list of entries can outgrow a command line.
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "settings.json"
        file.write_text(json.dumps(settings, default=str))
        return json.loads(run("node", Path(__file__).with_suffix(".mjs"), task, file))
