"""Installs the pinned tools into .venv and node_modules, and finds a browser. Needs only the standard library."""

import os
import shutil
import subprocess
import sys
import venv
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from builder.files import CACHE, NODE_MODULES, ROOT, BuildError, cached, digest, run

VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def in_venv() -> bool:
    return Path(sys.prefix).resolve() == VENV.resolve()


def install(group: str) -> None:
    """Bring requirements/<group>.txt and the npm packages up to date."""
    with ThreadPoolExecutor() as pool:
        node_packages = pool.submit(_install_node_packages)
        _install_python_packages(group)
        node_packages.result()


def _install_python_packages(group: str) -> None:
    if not PYTHON.exists():
        _create_venv()
    pins = sorted((ROOT / "requirements").glob("*.txt"))
    # Python compiles the few modules that are used; compiling all the rest is slow.
    command = ("-m", "pip", "install", "--disable-pip-version-check", "--no-compile", "-r", f"requirements/{group}.txt")
    _once(VENV / f"installed-{group}", digest(*pins), f"Python packages ({group})", lambda: run(PYTHON, *command))


def _once(stamp: Path, key: str, what: str, work: Callable[[], object]) -> None:
    if not (stamp.exists() and stamp.read_text() == key):
        print(f"Installing {what}...", flush=True)
        work()
        stamp.write_text(key)


def _create_venv() -> None:
    try:
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    except (subprocess.CalledProcessError, SystemExit) as fault:
        shutil.rmtree(VENV, ignore_errors=True)
        raise BuildError("Could not create .venv. On Debian or Ubuntu, install the package python3-venv.") from fault


def _install_node_packages() -> None:
    npm = shutil.which("npm")
    if not npm or not shutil.which("node") or int(run("node", "--version").lstrip("v").split(".")[0]) < 20:
        raise BuildError("The build needs Node.js 20 or newer, with npm.")
    # `npm ci` would first empty the folder, under the feet of any other build.
    command = (npm, "install", "--no-save") if NODE_MODULES.exists() else (npm, "ci")
    _once(NODE_MODULES / ".installed", digest(ROOT / "package-lock.json"), "npm packages", lambda: run(*command))


def find_chromium() -> str | None:
    """The browser named by PRONTUARIO_CHROMIUM or found on PATH. None leaves the choice to Playwright."""
    names = ("chromium", "chromium-browser", "google-chrome")
    return os.environ.get("PRONTUARIO_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def find_headless_shell() -> str | None:
    """The same engine without a browser's windows, each of which costs a second. Failing that, the whole browser."""
    return os.environ.get("PRONTUARIO_CHROMIUM") or shutil.which("chromium-headless-shell") or find_chromium()


def install_chromium() -> None:
    if find_chromium() or _apt_install("chromium", "chromium-headless-shell", "fonts-liberation"):
        return
    if subprocess.run([PYTHON, "-m", "playwright", "install", "chromium"]).returncode:
        raise BuildError("No browser could be installed. Install Chromium, or give its path in PRONTUARIO_CHROMIUM.")


def find_nginx() -> Path | None:
    """The folder under which usr/sbin/nginx and etc/nginx lie."""
    return next((top for top in (CACHE / "nginx-debian", Path("/")) if (top / "usr/sbin/nginx").exists()), None)


def install_nginx() -> None:
    """Unpacked, since installing the package would start a server on every address. Without apt its test is skipped."""
    if find_nginx() or not shutil.which("apt-get"):
        return

    def unpack(folder: Path) -> None:
        print("Downloading nginx...", flush=True)
        if os.geteuid() == 0:
            run("apt-get", "-qq", "update")
        if subprocess.run(["apt-get", "-qq", "download", "nginx", "nginx-common"], cwd=folder).returncode:
            raise BuildError("nginx could not be downloaded. Run `apt-get update`, or install the package nginx.")
        for package in folder.glob("*.deb"):
            run("dpkg-deb", "--extract", package, folder)
        # It holds a link that leads nowhere, which Biome would report.
        shutil.rmtree(folder / "usr/share")

    cached("nginx", "debian", unpack)


def install_other_browsers() -> None:
    packages = {"firefox-esr": "firefox-esr", "WebKitWebDriver": "webkit2gtk-driver", "xvfb-run": "xvfb"}
    missing = [package for program, package in packages.items() if not shutil.which(program)]
    if missing and not _apt_install(*missing, "xauth"):
        raise BuildError(f"Install these Debian packages first: {' '.join(missing)}.")


def _apt_install(*packages: str) -> bool:
    # Ubuntu's browser packages are snaps, which a test driver cannot run.
    is_debian = Path("/etc/debian_version").exists() and "ubuntu" not in Path("/etc/os-release").read_text().lower()
    if not (is_debian and os.geteuid() == 0):
        return False
    print(f"Installing {', '.join(packages)}...", flush=True)
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "-qq", "update"], env=quiet)
    command = ["apt-get", "-qq", "install", "-y", "--no-install-recommends", *packages]
    return subprocess.run(command, env=quiet, stdout=subprocess.DEVNULL).returncode == 0
