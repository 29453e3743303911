"""What lets the site be installed as an app: its manifest and icons."""

import json
import shutil
from pathlib import Path

import resvg_py

from builder.files import ROOT

ICON = ROOT / "assets/icon.svg"
PAPER = "#f7f6f2"
# Apps installed from release 1.0.0 look for this name. Pages use manifest.json, as some hosts refuse the extension.
FIRST_MANIFEST = "manifest.webmanifest"


def write_manifest(dist: Path) -> None:
    shutil.copyfile(ICON, dist / "icon.svg")
    rounded = ICON.read_text("utf-8")
    # iOS and Android cut their own shape out of a full square.
    square = rounded.replace(' rx="96"', "")
    for name, size, svg in (("180", 180, square), ("192", 192, rounded), ("512", 512, rounded), ("mask", 512, square)):
        png = resvg_py.svg_to_bytes(svg_string=svg, width=size, height=size, skip_system_fonts=True)
        (dist / f"icon-{name}.png").write_bytes(bytes(png))
    manifest = {
        "name": "Prontuario",
        "short_name": "Prontuario",
        "description": "Verifiche di acciaio e calcestruzzo armato · Steel and reinforced-concrete checks",
        "start_url": "./",
        "scope": "./",
        "display": "standalone",
        "background_color": PAPER,
        "theme_color": PAPER,
        "icons": [
            {"src": "icon-192.png", "sizes": "192x192", "type": "image/png"},
            {"src": "icon-512.png", "sizes": "512x512", "type": "image/png"},
            {"src": "icon-mask.png", "sizes": "512x512", "type": "image/png", "purpose": "maskable"},
        ],
    }
    for name in ("manifest.json", FIRST_MANIFEST):
        (dist / name).write_text(json.dumps(manifest, indent=2), encoding="utf-8")
