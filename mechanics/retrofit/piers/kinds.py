"""The kinds of retrofit that every pier is offered."""

from mechanics.retrofit.piers import carbon_sheet, concrete_jacket, steel_jacket

KINDS = {kind.name: kind for kind in (carbon_sheet.KIND, steel_jacket.KIND, concrete_jacket.KIND)}
