import json
import tomllib

from builder.files import SITE
from builder.validation_doc import COMMAND, DOCUMENT, markdown
from tests.support.meshed_sections import FIGURES


def test_the_manual_says_what_the_site_says():
    assert DOCUMENT.read_text("utf-8") == markdown(), f"run `{COMMAND}`"


def test_the_count_of_meshed_sections_is_current():
    figures = tomllib.loads((SITE / "validation.toml").read_text("utf-8"))["figures"]
    assert figures["meshed"] == len(json.loads(FIGURES.read_text("utf-8")))
