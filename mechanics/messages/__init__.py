"""Every warning and reason: a stable code, a level and its values, with its sentence in each language.

The Japanese is model-written. A code and the names of its values never change, as stored results hold them.
"""

from mechanics.messages import analysis, beams, jackets, piers, retrofits, shear, time_history
from mechanics.messages.template import LEVELS, TEMPLATES, Level, Message, joined

__all__ = [
    "LEVELS",
    "TEMPLATES",
    "Level",
    "Message",
    "analysis",
    "beams",
    "jackets",
    "joined",
    "piers",
    "retrofits",
    "shear",
    "time_history",
]
