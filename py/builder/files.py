"""Where things are, and a cache that builds running at once can share."""

import hashlib
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SITE = ROOT / "site"
CACHE = ROOT / ".cache"
NODE_MODULES = ROOT / "node_modules"


class BuildError(Exception):
    """A failure whose message tells the user what to do."""


def digest(*parts: bytes | str | Path) -> str:
    """A short hash of texts, bytes and the contents of files."""
    total = hashlib.sha256()
    for part in parts:
        data = part.read_bytes() if isinstance(part, Path) else part.encode() if isinstance(part, str) else part
        total.update(hashlib.sha256(data).digest())
    return total.hexdigest()[:12]


def files_in(folder: Path) -> dict[str, Path]:
    """Every file below a folder, by its relative path, in a fixed order."""
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {name: found[name] for name in sorted(found) if "__pycache__" not in name}


def cached(name: str, key: str, fill: Callable[[Path], object]) -> Path:
    """A folder that `fill` writes once for each key. It appears whole or not at all."""
    folder = CACHE / f"{name}-{key}"
    if not folder.exists():
        CACHE.mkdir(exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix="draft-", dir=CACHE))
        try:
            fill(draft)
            draft.rename(folder)
        except OSError:
            if not folder.exists():
                raise
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return folder


def run(*command: str | Path) -> str:
    """Run a tool in the checkout and give its output."""
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise BuildError(f"`{' '.join(map(str, command))[:200]}` failed:\n{done.stdout}{done.stderr}")
    return done.stdout
