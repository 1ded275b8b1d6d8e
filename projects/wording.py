"""`language.translate` in the language of the page or report that is being made."""

from django.conf import settings
from django.utils.functional import lazy
from django.utils.translation import get_language

from mechanics.errors import Problem
from mechanics.phrase import Phrase
from projects import language


def current() -> str:
    code = (get_language() or "en").split("-")[0] if settings.configured else "en"
    return code if code in language.LANGUAGES else "en"


def t(text: object) -> str:
    return language.translate(text if isinstance(text, Phrase) else str(text), current())


t_lazy = lazy(t, str)


def cause(problem: Problem) -> str:
    return " ".join(map(t, problem.sentences()))
