import pytest

from prontuario.jobs.files import MOST_BYTES, decode, read_json
from prontuario.working import InputError

TEXT = '{"title": "Trave è 4Ø20 – €"}'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_usual_encoding_gives_the_same_document(encoding):
    assert read_json(TEXT.encode(encoding)) == {"title": "Trave è 4Ø20 – €"}


def test_a_stray_windows_byte_does_not_spoil_the_other_accents():
    assert decode("più già ".encode() + "è".encode("cp1252")).text == "più già è"


def test_nesting_up_to_the_limit_is_read_and_brackets_in_text_do_not_count():
    assert str(read_json(b"[" * 32 + b'"[[[\\"["' + b"]" * 32)).count("]") == 32


@pytest.mark.parametrize(
    ("data", "field", "reason"),
    [
        (b'{"input": {"My": 1, "My": 900}}', "input.My", "“My” is given twice"),
        (b'[{"input": {"N": NaN}}]', "0.input.N", "NaN is not a number"),
        (b'{"N": -Infinity}', "N", "-Infinity is not a number"),
        (b"[" * 33 + b"]" * 33, "", "more than 32 deep"),
        (b"[" * 100_000, "", "more than 32 deep"),
        (b"1" * 5000, "", "too many digits"),
        (b'{"a": 1,\n "b": 12,5}', "", "line 2, column 10: a decimal comma"),
        (b'{"a": 1,}', "", "no comma"),
        (b"{'a': 1}", "", "straight double quotes"),
        (b'{"a": [1, 2', "", "cut off"),
        (b" \r\n", "", "empty"),
        (b"\x89PNG\r\n\x00\x00\x00\rIHDR", "", "not a text file"),
        (TEXT.encode("utf-16")[:-1], "", "not valid UTF-16"),
        (b" " * (MOST_BYTES + 1), "", "20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_the_place_and_the_reason(data, field, reason):
    with pytest.raises(InputError) as caught:
        read_json(data)
    [problem] = caught.value.problems
    assert problem.field == field
    assert reason in problem.text.show("en")
