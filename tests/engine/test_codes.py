import pytest

from prontuario.codes import Clause, Code

IN_NTC = Clause("EN 1993-1-1 §6.3.1", "§4.2.4.1.3.1")
IN_CIRCOLARE = Clause("EN 1992-1-1 §7.3.4", "§C4.1.2.2.4.5")


@pytest.mark.parametrize(
    ("code", "clause", "cited"),
    [
        ("NTC2018", IN_NTC, "NTC 2018 §4.2.4.1.3.1"),
        ("NTC2018", IN_CIRCOLARE, "Circolare 7/2019 §C4.1.2.2.4.5"),
        ("NTC2018", Clause("EN 1992-1-1 §5.8.8"), "EN 1992-1-1 §5.8.8"),
        ("NTC2008", IN_NTC, "NTC 2008"),
        ("NTC2008", IN_CIRCOLARE, "Circolare 617/2009"),
        ("EN-IT", IN_NTC, "EN 1993-1-1 §6.3.1"),
    ],
)
def test_a_clause_is_cited_in_the_document_that_holds_it(code, clause, cited):
    assert Code(code).cite(clause) == cited
