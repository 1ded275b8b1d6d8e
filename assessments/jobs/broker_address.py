"""REDIS_URL is read once, by redis-py's rules. Celery, whose rules differ, is handed the parts."""

import ssl
from typing import Any
from urllib.parse import quote

from django.core.exceptions import ImproperlyConfigured
from redis.connection import parse_url

OF_CONNECTION = (
    "socket_timeout",
    "socket_connect_timeout",
    "socket_keepalive",
    "health_check_interval",
    "retry_on_timeout",
    "client_name",
)
OF_TLS = ("ssl_cert_reqs", "ssl_check_hostname", "ssl_ca_certs", "ssl_certfile", "ssl_keyfile")
OF_PLACE = ("connection_class", "host", "port", "path", "db", "username", "password")
VERIFY = {"required": ssl.CERT_REQUIRED, "optional": ssl.CERT_OPTIONAL, "none": ssl.CERT_NONE}


def parts(url: str) -> dict[str, Any]:
    """As redis-py takes them. With TLS the certificate and its name are checked, unless the URL says not."""
    try:
        found: dict[str, Any] = dict(parse_url(url))
        if url.startswith("rediss:"):
            found["ssl_cert_reqs"] = verify = VERIFY[found.get("ssl_cert_reqs", "required")]
            found["ssl_check_hostname"] = verify != ssl.CERT_NONE and found.get("ssl_check_hostname", True)
    except (KeyError, ValueError):
        raise ImproperlyConfigured(
            "REDIS_URL must be like redis://host:6379/0, rediss://host:6379/0 or unix:///path?db=0."
        ) from None
    allowed = (*OF_CONNECTION, *(OF_TLS if url.startswith("rediss:") else ()))
    if unknown := sorted(found.keys() - {*allowed, *OF_PLACE}):
        raise ImproperlyConfigured(
            f"REDIS_URL has the option {unknown[0]}. It may have db, {', '.join(allowed)}."
        )
    return found


def for_celery(url: str, **defaults: Any) -> dict[str, Any]:
    """Celery's settings. `defaults` are transport options, which those of the URL replace."""
    found = parts(url)
    user, password = (quote(found.get(name) or "", safe="") for name in ("username", "password"))
    login, database = f"{user}:{password}@" if user or password else "", found.get("db", 0)
    if "path" in found:
        address = f"redis+socket://{login}{quote(found['path'])}?virtual_host={database}"
    else:
        host = found.get("host", "localhost")
        address = (
            f"redis://{login}{f'[{host}]' if ':' in host else host}:{found.get('port', 6379)}/{database}"
        )
    return {
        "broker_url": address,
        "broker_use_ssl": {name: found[name] for name in OF_TLS if name in found} or False,
        "broker_transport_options": defaults | {name: found[name] for name in OF_CONNECTION if name in found},
    }
