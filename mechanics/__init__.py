"""The engineering of Pierwise, as a plain library.

The names below are the whole public Python interface. Every module under them may change.
"""

from mechanics.assessment import assess, assess_structure
from mechanics.earthquakes.records import read_motion
from mechanics.errors import InvalidInput
from mechanics.registry import methods
from mechanics.version import __version__

__all__ = ["InvalidInput", "__version__", "assess", "assess_structure", "methods", "read_motion"]
