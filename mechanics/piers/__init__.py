"""A pier under lateral load: its envelope, where shear cuts it short, and the result."""
