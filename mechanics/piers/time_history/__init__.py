"""A pier under ground motions: its time histories and its fragility."""
