"""What can come of looking for a retrofit."""

from typing import Literal, get_args

Status = Literal["not_needed", "designed", "checked", "not_possible"]
STATUSES = get_args(Status)
