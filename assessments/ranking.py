"""How results are ranked and named, for the report, the API, the dashboard and the terminal."""

from collections.abc import Callable

from mechanics.results.layout import Result
from mechanics.results.layout.retrofits import RetrofitOption
from mechanics.results.layout.time_history import FragilityOutcome, HistoryOutcome
from mechanics.results.reading import has_no_earthquake, rank, rank_by_spectrum_factor

DISPLAYED_VERDICTS = ("error", "fail", "ductile", "pass", "no_demand")
NO_FRAGILITY = "No result here has a fragility analysis, so none is ranked by probability of failure."

Rank = tuple[float, ...]  # the lowest is the worst


def probability_of_failure(result: Result) -> float | None:
    return float(result["fragility"]["probability_of_failure"]) if "fragility" in result else None


def rank_by_probability(result: Result) -> Rank:
    """The likeliest to fail first. Those with no fragility follow, by their verdict and ratio."""
    if (probability := probability_of_failure(result)) is not None:
        return -1, -probability
    return rank(result)


RANKINGS: dict[str, Callable[[Result], Rank]] = {
    "verdict": rank,
    "probability": rank_by_probability,
    "spectrum_factor": rank_by_spectrum_factor,
}


def displayed_verdict(result: Result) -> str:
    """The verdict as it is shown. A pier that met no earthquake is never shown as a plain pass."""
    return "ductile" if result["verdict"] == "pass" and has_no_earthquake(result) else str(result["verdict"])


def history_in(result: Result, kind: str | None) -> HistoryOutcome | None:
    """The time histories of the pier in that kind of retrofit, if it had any."""
    if "history" not in result:
        return None
    history = result["history"]
    outcome = history["retrofit"] if kind == result["retrofit_choice"] else history.get("given_retrofit")
    return outcome if outcome and outcome.get("kind", kind) == kind else None


def fragility_in(result: Result, kind: str | None) -> FragilityOutcome | None:
    if "fragility" not in result:
        return None
    fragility = result["fragility"]
    outcome = fragility["retrofit"] if kind == result["retrofit_choice"] else fragility.get("given_retrofit")
    return outcome if outcome and outcome.get("kind", kind) == kind else None


def displayed_verdict_in(result: Result, retrofit: RetrofitOption) -> str:
    """A retrofit's verdict as it is shown. One that fails its time histories is never a plain pass."""
    history = history_in(result, retrofit["kind"])
    if retrofit["verdict"] == "pass" and history and history["verdict"] == "fail":
        return "fails_history"
    return displayed_verdict({**result, "verdict": retrofit["verdict"] or "fail"})
