"""Writes docs/methods/validation.md from the site's validation page, so that each figure stands once."""

import textwrap
from collections.abc import Iterator

from builder.files import ROOT
from builder.pages.validation import TITLE, Section, read_validation

DOCUMENT = ROOT / "docs/methods/validation.md"
COMMAND = "PYTHONPATH=py .venv/bin/python -m builder.validation_doc"


def markdown() -> str:
    summary, sections = read_validation()
    source = f"<!-- Written from site/validation.toml by `{COMMAND}`. -->"
    blocks = [source, f"# {TITLE.en}", _wrapped(summary.show("en"))]
    return "\n\n".join([*blocks, *(block for section in sections for block in _blocks(section))]) + "\n"


def _blocks(section: Section) -> Iterator[str]:
    yield f"## {section.title.show('en')}"
    yield _wrapped(f"**{section.outcome.show('en')}**")
    yield from (_wrapped(paragraph.show("en")) for paragraph in section.paragraphs)
    if section.table:
        head, *rows = ("| " + " | ".join(cell.show("en") for cell in row) + " |" for row in section.table)
        yield "\n".join([head, "|" + "---|" * len(section.table[0]), *rows])
    if section.points:
        yield "\n".join(_wrapped(f"- {point.show('en')}", "  ") for point in section.points)
    if section.commands:
        yield "\n".join(["```", *section.commands, "```"])


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 120, subsequent_indent=indent, break_on_hyphens=False)


if __name__ == "__main__":
    DOCUMENT.write_text(markdown(), encoding="utf-8")
