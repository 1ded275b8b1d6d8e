"""A kind of retrofit for a pier: all that is known of it outside its own module."""

from collections.abc import Callable
from dataclasses import dataclass

from mechanics.members.jacket_rules import SIZES
from mechanics.members.pier import Pier
from mechanics.messages import words
from mechanics.piers.column import Column
from mechanics.retrofit.piers.candidate import Candidate

FOOTING_FIELDS = ("footing_moment_knm", "footing_moment_across_knm")
JACKET_FIELDS = (*FOOTING_FIELDS, "largest_jacket_mm", "footing_thickness_mm", "jacket_fy_mpa")


@dataclass(frozen=True)
class RetrofitKind:
    name: str
    in_words: tuple[str, str]  # in English, with its article if it takes one, and in Japanese
    lightest: Callable[[Column], list[Candidate]]  # of each of its forms, from which the search starts
    is_named: Callable[[Pier], bool]  # by the user, whose pier then gets it even if it passes
    is_given: Callable[[Pier], bool]  # with a size, so that it is checked and not designed
    used_fields: tuple[str, ...]  # which are unused unless a kind that lists them is tried
    size_key: str  # of the size in each of its zones, in a result
    # Its place where there are no prices, the lowest first. What adds no strength for the footing to take
    # comes before what is anchored.
    place: int
    anchored_place: int
    is_a_wrap: bool = False  # too thin to be drawn to scale

    def __post_init__(self) -> None:
        words.add_retrofit(self.name, *self.in_words)


def names_jacket(material: str) -> Callable[[Pier], bool]:
    return lambda pier: pier.jacket == material


def gives_jacket(material: str) -> Callable[[Pier], bool]:
    sizes = [name for name in SIZES if name != "jacket_form"]
    return lambda pier: pier.jacket == material and any(getattr(pier, name) is not None for name in sizes)
