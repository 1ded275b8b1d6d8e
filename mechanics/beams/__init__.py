"""A beam: its seismic check and retrofit, its shear strength by each method, and the result."""
