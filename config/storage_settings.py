"""Where reports are kept: in the home folder, or in an S3-compatible bucket."""

from importlib.util import find_spec
from typing import Any

from django.core.exceptions import ImproperlyConfigured


def reports(bucket: str) -> dict[str, Any]:
    if not bucket:
        return {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    if not find_spec("storages"):
        raise ImproperlyConfigured('PIERWISE_S3_BUCKET needs the s3 extra. Run: pip install ".[s3]"')
    from botocore.config import Config

    patience = Config(connect_timeout=3, read_timeout=20, retries={"total_max_attempts": 2})
    options = {"bucket_name": bucket, "client_config": patience, "max_memory_size": 2**24}
    return {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}
