"""What its earthquake asks of a pier, by the static rule or by time histories."""
