import ast
import re

import pytest

from prontuario.text import T, number
from tests.support.cases import ROOT


@pytest.mark.parametrize(
    ("value", "english", "italian"),
    [
        (204.71, "204.7", "204,7"),
        (-0.011421, "−0.01142", "−0,01142"),
        (3877.3, "3877", "3877"),
        (159930.2, "159\u202f930", "159\u202f930"),
        (3.5531e9, "3.553×10⁹", "3,553×10⁹"),
        (999_999.7, "1×10⁶", "1×10⁶"),
        (2.5e-5, "25×10⁻⁶", "25×10⁻⁶"),
        (-0.0, "0", "0"),
    ],
)
def test_numbers(value, english, italian):
    assert (number(value, "en"), number(value, "it")) == (english, italian)


def test_users_text_stays_text():
    text = T("$M_Rd$ of {name}", "$M_Rd$ di {name}").fill(name="<b>$x_1$ {name}")
    assert text.html("it") == "<var>M<sub>Rd</sub></var> di &lt;b&gt;$x_1$ {name}"


def _phrases():
    for file in (ROOT / "py").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            is_phrase = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "T"
            if is_phrase and all(isinstance(arg, ast.Constant) for arg in node.args):
                yield f"{file.name}:{node.lineno}", node.args[0].value, node.args[1].value


def test_every_phrase_is_whole_in_both_languages():
    def blanks(template):
        return set(re.findall(r"\{(\w+)\}", template))

    def untranslated(english, italian):
        return english == italian and len(re.findall(r"\b[a-z]{4,}\b", re.sub(r"\{\w+\}|\$.*?\$", "", english))) > 2

    phrases = list(_phrases())
    assert len(phrases) > 100
    assert [at for at, en, it in phrases if bool(en) != bool(it) or blanks(en) != blanks(it)] == []
    assert [at for at, en, it in phrases if untranslated(en, it) or en.count("$") % 2 or it.count("$") % 2] == []
