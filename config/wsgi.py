import gc
import os

import django
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
django.setup(set_prefix=False)

from config import database  # noqa: E402
from config.web.front import Front  # noqa: E402

application = Front()
get_resolver().check()  # loads every view now, before the server forks, and not in some user's first request
database.known()
gc.freeze()  # or each collection would walk all that is loaded
