"""The template library `report`."""

from django import template
from django.utils.safestring import SafeString

from assessments.report import typeset, words

register = template.Library()
register.filter(words.label)
register.filter(words.ratio)
register.filter(words.figure)
register.filter(words.chance)
register.filter(words.retrofit)
register.filter(words.full_name)
register.filter(typeset.symbol)
register.filter(typeset.number)
register.filter("formula", typeset.expression)


@register.filter
def numbers(text: str) -> SafeString:
    return typeset.expression(text, times="×")
