"""A pier as it stands, stage by stage: column, pushover, capacity, demand and verdict."""
