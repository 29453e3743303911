"""The recipe of docs/contributing/architecture.md, followed to the letter."""

import re
import sys

import pytest

import prontuario
from builder.search.words import kind_entry
from prontuario import checks, runner
from prontuario.present.details import details_html
from tests.support.cases import ROOT

MANUAL = (ROOT / "docs/contributing/architecture.md").read_text("utf-8")
FILES = dict(re.findall(r"```python\n# py/prontuario/(\S+)\n(.*?)```", MANUAL, re.DOTALL))


@pytest.fixture
def pin(tmp_path, monkeypatch):
    """The manual's files, as if they stood in their folders, and the kind's name in the list."""
    for path, source in FILES.items():
        file = tmp_path / path
        file.parent.mkdir(parents=True)
        file.write_text(source, "utf-8")
        package = __import__(".".join(["prontuario", *path.split("/")[:-1]]), fromlist=["__path__"])
        monkeypatch.setattr(package, "__path__", [*package.__path__, str(file.parent)])
    monkeypatch.setattr(runner, "NAMES", (*checks.NAMES, "steel.pin"))
    yield {"kind": "steel.pin", "code": "EN", "input": {"A": 314, "fy": 355, "V": 50}}
    for path in FILES:
        sys.modules.pop("prontuario." + path.removesuffix(".py").replace("/", "."), None)


def test_the_kind_gives_its_verdict(pin):
    result = prontuario.check(pin)
    V_Rd = 314 * 355 / 3**0.5 / 1000
    assert result["status"] == "pass"
    assert result["values"] == {"V_Rd": pytest.approx(V_Rd)}
    assert result["utilisation"] == pytest.approx(50 / V_Rd)
    assert prontuario.check(pin | {"input": pin["input"] | {"V": -70}})["status"] == "fail"


def test_it_names_a_bad_field_and_shows_its_working_in_italian(pin):
    assert prontuario.check(pin | {"input": {"A": 0, "fy": 355}})["errors"][0]["field"] == "input.A"
    job, result, _ = runner.run(pin)
    assert "Taglio resistente" in details_html(job, result, "it", charts_drawn=False)


def test_the_search_knows_its_words(pin):
    entry = kind_entry(checks.find_kind(pin["kind"]))
    assert {"hinge", "cerniera", "acciaio"} <= set(entry.ranks())
    assert entry.about.show("it") == "Acciaio · Da area e V"
