"""What a member is, and the rules that every way into the product applies to it."""

from mechanics.members.parsing import KINDS, Member, parse_member

__all__ = ["KINDS", "Member", "parse_member"]
