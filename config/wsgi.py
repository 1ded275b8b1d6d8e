import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()
get_resolver().check()  # loads every view now, before the server forks, and not in some user's first request
gc.freeze()  # or each collection would walk all that is loaded
