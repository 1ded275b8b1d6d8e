__version__ = "0.3.0"

# Raised only when a stored result needs migrating to be read. Added keys do not raise it.
RESULT_FORMAT = 1
