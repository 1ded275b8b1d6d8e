"""How each kind of member is assessed. Its fields are declared in `members/`."""

from typing import Any

from mechanics.kinds import beam, pier
from mechanics.kinds.kind import MemberKind

KINDS: dict[str, MemberKind[Any]] = {kind.name: kind for kind in (pier.KIND, beam.KIND)}
