"""What the numbers were tested against, from site/validation.toml."""

import tomllib
from collections.abc import Mapping
from typing import Any, NamedTuple

import prontuario
from builder.files import SITE
from builder.pages.examples.content import read_cases
from builder.pages.site import Site
from prontuario.text import T, Text

TITLE = T("Validation", "Validazione")


class Section(NamedTuple):
    title: Text
    outcome: Text
    paragraphs: list[Text]
    points: list[Text]
    commands: list[str]


def write(site: Site) -> None:
    summary, sections = read_validation()
    site.page("validation/", "validation.html", TITLE, summary, lambda _: {"sections": sections})


def read_validation() -> tuple[Text, list[Section]]:
    typed = tomllib.loads((SITE / "validation.toml").read_text("utf-8"))
    figures = typed["figures"] | _case_figures()

    def text(pair: Mapping[str, str]) -> Text:
        return T(pair["en"], pair["it"]).fill(**figures)

    return text(typed["summary"]), [
        Section(
            text(part["title"]),
            text(part["outcome"]),
            [text(pair) for pair in part.get("paragraph", [])],
            [text(pair) for pair in part.get("point", [])],
            part.get("commands", []),
        )
        for part in typed["section"]
    ]


def _case_figures() -> dict[str, Any]:
    """The worked cases, run now. The deviation is in per cent, over the values that have a relative tolerance."""
    cases, worst = read_cases().values(), 0.0
    for case in cases:
        result = prontuario.check(case["job"])
        values = {"utilisation": result["utilisation"], **result["values"]}
        for name, wanted in case.get("expect", {}).items():
            if "tol" in wanted and wanted["value"]:
                worst = max(worst, abs(values[name] / wanted["value"] - 1))
    expected = [wanted for case in cases for wanted in case.get("expect", {}).values()]
    return {
        "cases": len(cases),
        "case_values": len(expected),
        "case_deviation": float(f"{100 * worst:.2g}"),
        "errata": sum("erratum" in wanted for wanted in expected),
    }
