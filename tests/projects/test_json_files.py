import json

import pytest

from mechanics import InvalidInput
from projects.files import member_file
from tests.members import rectangle

TEXT = json.dumps({"name": "高架橋", "members": [rectangle(name="橋脚①")]}, ensure_ascii=False, indent=1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_unicode_in_any_form_reads_the_same(encoding):
    content = TEXT.replace("\n", "\r\n").encode(encoding)
    file = member_file.read(content, "file.json")
    assert (file.name, file.members) == ("高架橋", [rectangle(name="橋脚①")])


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (TEXT.encode("cp932"), "Line 2 is not UTF-8"),
        (b"", "Not valid JSON at line 1"),
        (TEXT[:-20].encode(), "Not valid JSON"),
        (b"[" * 100_000, "nested too deeply"),
        (b"1" * 5000, "too many digits"),
        (b"[]", "No list of members"),
        (b'{"members": []}', "at least one member"),
        (b'{"members": [7]}', "member 1: Not a member"),
        (TEXT.replace('"fc_mpa"', '"fc_mpa": 40, "fc_mpa"').encode(), "'橋脚①', fc_mpa: Given twice"),
        (json.dumps({"members": [rectangle()] * 2}).encode(), "Member 1 has the same name"),
        (json.dumps({"nmae": "x", "members": [rectangle()]}).encode(), "did you mean name"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_the_cause(content, said):
    with pytest.raises(InvalidInput) as refusal:
        member_file.read(content, "file.json")
    assert said in str(refusal.value)


def test_a_structure_whose_spectrum_has_no_size_gets_a_warning():
    file = {"buildings": [{"name": "Span", "spectrum": "asce"}], "members": [rectangle(building="Span")]}
    [warning] = member_file.read(json.dumps(file).encode(), "m.json").warnings
    assert warning.startswith("Span: The spectrum lacks")
