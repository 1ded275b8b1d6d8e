"""The product's settings, kept away from the user's own data.

DATABASE_URL and REDIS_URL are ignored. PIERWISE_TEST_DATABASE_URL and PIERWISE_TEST_REDIS_URL run the
tests on PostgreSQL and Redis instead of the embedded default.
"""

import atexit
import os
import shutil
import tempfile

os.environ["PIERWISE_HOME"] = tempfile.mkdtemp(prefix="pierwise-test-")
atexit.register(shutil.rmtree, os.environ["PIERWISE_HOME"], ignore_errors=True)
os.environ["DATABASE_URL"] = os.environ.get("PIERWISE_TEST_DATABASE_URL", "")
os.environ["PIERWISE_S3_BUCKET"], os.environ["PIERWISE_HTTPS"] = "", "false"
os.environ["REDIS_URL"] = ""  # in this process the broker is down; tests with workers start their own

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
