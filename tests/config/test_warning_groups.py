"""How `pierwise assess` prints warnings: each code once."""

import pickle

from config.cli.table import print_results
from config.cli.warning_groups import WHERE_ALL_ARE, WarningGroups
from mechanics import assess
from tests.members import beam, case, rectangle


def warned(name, *warnings):
    messages = [
        {"about": "warnings", "level": level, "code": code, "values": {}, "text": text}
        for level, code, text in warnings
    ]
    return {"name": name, "building": None, "kind": "pier", "verdict": "fail", "messages": messages}


def grouped(results):
    groups = WarningGroups()
    for result in results:
        groups.add(result)
    return groups


def lines(results):
    return list(grouped(results).lines())


def each_with_its_own(count, level):
    return (warned(f"P{n}", (level, "squat", f"Ratio {n}.")) for n in range(count))


def test_each_code_comes_once_with_its_count_and_critical_ones_come_first():
    assert lines(
        [
            warned(
                "A", ("caution", "rare", "Rare."), ("caution", "usual", "One."), ("note", "aside", "Aside.")
            ),
            warned("B", ("caution", "usual", "One."), ("caution", "usual", "Two.")),
            warned("C", ("critical", "grave", "Grave.")),
        ]
    ) == [
        "critical warning: grave (1 member)",
        "  C: Grave.",
        "warning: usual (2 members)",
        "  A; B: One.",
        "  B: Two.",
        "warning: rare (1 member)",
        "  A: Rare.",
        WHERE_ALL_ARE,
    ]


def test_a_file_of_twenty_members_loses_nothing():
    assert lines(each_with_its_own(20, "caution"))[1:-1] == [f"  P{n}: Ratio {n}." for n in range(20)]


def test_a_common_caution_gives_the_first_members_sentence_and_a_short_list():
    assert lines(each_with_its_own(21, "caution"))[:-1] == [
        "warning: squat (21 members)",
        "  For example, P0: Ratio 0.",
        "    Members: P0; P1; P2; P3; P4; P5; P6; P7 and 13 more",
    ]


def test_a_rare_sentence_is_not_hidden_by_a_common_one_of_the_same_code():
    common = [warned(f"P{n}", ("caution", "wall", "Common.")) for n in range(30)]
    assert lines([*common, warned("Q", ("caution", "wall", "Rare."))])[1:-1] == [
        "  Common.",
        "    Members: P0; P1; P2; P3; P4; P5; P6; P7 and 22 more",
        "  Q: Rare.",
    ]


def test_every_member_with_a_critical_warning_is_named():
    assert lines(each_with_its_own(500, "critical"))[2] == "    Members: " + "; ".join(
        f"P{n}" for n in range(500)
    )


def test_a_critical_message_in_a_retrofits_reason_is_given_once():
    result = warned("A", ("critical", "grave", "Grave."), ("critical", "grave", "Grave."))
    result["messages"][0]["about"] = "retrofit.reason"
    result["messages"][1]["about"] = "retrofit_options.carbon_sheet"
    assert lines([result])[:-1] == ["critical warning: grave (1 member)", "  A: Grave."]


def test_what_is_kept_of_cautions_does_not_grow_with_the_file():
    small, large = (len(pickle.dumps(grouped(each_with_its_own(count, "caution")))) for count in (300, 5000))
    assert large == small


def test_nothing_is_said_where_there_is_no_warning():
    assert lines([warned("A", ("note", "aside", "Aside."))]) == []


def test_errors_then_warnings_follow_the_table_and_names_are_not_markup(capsys):
    members = [
        rectangle(name="Heavy", axial_load_kn=60_000),
        case("no-stirrups", "beams")[0] | {"name": "Open"},
        beam(name="[bold]G1", slab_bar_area_mm2=None),
        beam(name="G2", slab_bar_area_mm2=None),
    ]
    print_results(map(assess, members))
    printed = capsys.readouterr().out
    expected = [
        "Heavy: error: ",
        "critical warning: no_stirrups (1 member)\n  Open: ",
        "[bold]G1; G2: ",
        WHERE_ALL_ARE,
    ]
    places = [printed.index(text) for text in expected]
    assert places == sorted(places)
    assert printed.count("crushed by its own axial load") == printed.count("top_bond_unchecked") == 1
