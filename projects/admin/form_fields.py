"""Form fields made from a member's own rules, which also check them, so that the errors are the API's."""

import re
from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.text import format_lazy
from unfold.widgets import UnfoldAdminSelectWidget, UnfoldAdminTextareaWidget, UnfoldAdminTextInputWidget

from mechanics.earthquakes.presets import PRESETS
from mechanics.members import spectra
from mechanics.members.fields import Spec
from projects import language
from projects.files import numbers
from projects.wording import current, t, t_lazy


class NumberField(forms.Field):
    def to_python(self, value: Any) -> float | str | None:
        values, unit = numbers.readings(value or "")
        return values["."] if "." in values and not unit else (value or "").strip() or None

    def prepare_value(self, value: Any) -> Any:
        return int(value) if isinstance(value, float) and value.is_integer() else value


class SpectrumWidget(forms.Widget):
    """A list of the presets, and a box for the user's own table."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        is_table = bool(value) and value not in PRESETS
        choices = [("", ""), *((one, language.spectrum(one, current())) for one in (*PRESETS, "table"))]
        listed = UnfoldAdminSelectWidget(choices=choices).render(name, "table" if is_table else value, attrs)
        hint = t("Pairs of s and cm/s², as in 0.1 700; 0.5 1750; 3 380")
        box = UnfoldAdminTextareaWidget({"rows": 2, "placeholder": hint, "aria-label": hint})
        table = box.render(f"{name}_table", value if is_table else "")
        return format_html('<div class="spectrum">{}<div class="table">{}</div></div>', listed, table)

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Any:
        chosen = data.get(name)
        return data.get(f"{name}_table") or chosen if chosen == "table" else chosen


class SpectrumField(forms.Field):
    def to_python(self, value: Any) -> str | None:
        return (value or "").strip() or None

    def prepare_value(self, value: Any) -> Any:
        return value and spectra.as_text(value)


class TagsField(forms.Field):
    """A line for each, as "name: text". A line that begins with spaces goes on from the one above."""

    def to_python(self, value: Any) -> dict[str, str] | None:
        entries = re.split(r"\n(?!  )", (value or "").replace("\r", "").strip())
        pairs = [re.split(r"(?<!\\)[:：]", entry, maxsplit=1) for entry in entries if entry.strip()]
        if any(len(pair) == 1 for pair in pairs):
            raise forms.ValidationError(t_lazy("Write each tag on a line of its own, as in Route: R9."))
        return {re.sub(r"\\([:：])", r"\1", name): text.replace("\n  ", "\n") for name, text in pairs} or None

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        lines = (re.sub("([:：])", r"\\\1", name) + f": {text}" for name, text in value.items())
        return "\n".join(line.replace("\n", "\n  ") for line in lines)


class LinesField(forms.Field):
    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value


def form_field(name: str, spec: Spec) -> forms.Field:
    label = format_lazy("{} ({})", t_lazy(spec.label), spec.unit) if spec.unit else t_lazy(spec.label)
    options: dict[str, Any] = {
        "label": label,
        "help_text": spec.hint and t_lazy(spec.hint),
        "required": False,
    }
    if spec.bounds:
        return NumberField(widget=UnfoldAdminTextInputWidget({"inputmode": "decimal"}), **options)
    if spec.is_flag:
        answers = [("", ""), ("True", t_lazy("Yes")), ("False", t_lazy("No"))]
        return forms.NullBooleanField(widget=UnfoldAdminSelectWidget(choices=answers), **options)
    if spec.choices:
        choices: list[tuple[str, Any]] = [
            ("", ""),
            *((choice, t_lazy(language.label(choice))) for choice in spec.choices),
        ]
        return forms.CharField(widget=UnfoldAdminSelectWidget(choices=choices), **options)
    if name == "spectrum":
        return SpectrumField(widget=SpectrumWidget, label=label, required=False)
    if name in ("tags", "import_warnings"):
        lines = TagsField if name == "tags" else LinesField
        return lines(widget=UnfoldAdminTextareaWidget({"rows": 2}), **options)
    widget = UnfoldAdminTextareaWidget({"rows": 2}) if name == "notes" else UnfoldAdminTextInputWidget()
    return forms.CharField(widget=widget, **options)
