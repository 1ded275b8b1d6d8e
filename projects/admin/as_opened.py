from typing import Any

from django import forms

from projects.wording import t

CHANGED_SINCE = (
    "Someone changed this after you opened it, as its history shows. "
    "Open it again to keep their changes, or save again to replace them."
)


class AsOpenedForm(forms.ModelForm[Any]):
    """A form sends every field, so it would undo in silence whatever was changed while it stood open."""

    def clean(self) -> dict[str, Any] | None:
        opened, stored = self.data.get("as_opened"), self.instance.updated_at
        if opened and stored and opened != stored.isoformat():
            self.add_error(None, t(CHANGED_SINCE))
        return super().clean()
