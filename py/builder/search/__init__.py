"""What the search reads: an index, and files of cards. All are named after their content, and fetched on demand."""

import hashlib
import json
from collections import defaultdict
from pathlib import Path

from builder.pages.home import in_order
from builder.pages.listed import listed_card
from builder.pages.site import kind_path
from builder.search.packing import packed
from builder.search.spellings import SPELLINGS
from builder.search.takers import job_taking
from builder.search.words import FILLER, entries
from prontuario.cards.markup import card_html
from prontuario.text import LANGS, Text


def write_search(dist: Path) -> str:
    """Gives the address of the index."""
    files: dict[str, dict[str, str]] = defaultdict(dict)
    samples = set()
    for topic, spellings in SPELLINGS.items():
        for file, name, _ in spellings.listed():
            card = listed_card(topic, name)
            files[file][name] = "\n".join([card.fits, *(card_html(card, lang) for lang in LANGS)])
            samples.add(card.fits)
    index = {
        "langs": LANGS,
        "topics": topics(),
        "files": {file: _publish(dist, "cards", packed(cards)) for file, cards in files.items()},
        "takers": {sample: _takers(sample) for sample in sorted(samples)},
        "words": words(),
    }
    return "assets/" + _publish(dist, "search", index)


def topics() -> list[dict[str, object]]:
    found: list[dict[str, object]] = []
    for rules, listed, suggested in SPELLINGS.values():
        names: dict[str, dict[str, str]] = defaultdict(dict)
        for file, name, keys in listed():
            names[file][name] = " ".join(keys)
        found.append({"rules": rules, "suggested": suggested, "names": names})
    return found


def words() -> dict[str, object]:
    pages = [
        {"shelf": e.shelf, "path": e.path, "title": _html(e.title), "about": _html(e.about), "words": e.ranks()}
        for e in entries()
    ]
    return {"pages": pages, "filler": [word for lang in LANGS for word in FILLER.show(lang).split()]}


def _takers(sample: str) -> list[dict[str, object]]:
    jobs = [(kind, job_taking(kind.name, sample)) for kind in in_order()]
    return [{"path": kind_path(kind.name), "title": _html(kind.title), "job": job} for kind, job in jobs if job]


def _html(text: Text) -> dict[str, str]:
    return {lang: text.html(lang) for lang in LANGS}


def _publish(dist: Path, stem: str, content: object) -> str:
    data = json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()
    file = dist / "assets" / f"{stem}-{hashlib.sha256(data).hexdigest()[:10]}.json"
    file.parent.mkdir(exist_ok=True)
    file.write_bytes(data)
    return file.name
