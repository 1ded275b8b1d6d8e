"""A beam as it stands: its seismic check, its shear strength by each method, and its verdict."""
