"""Settings. Those that an installation changes come from the environment; see docs/running.md."""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any

import django_stubs_ext

from config import environment as env
from config import home, storage_settings
from config.dashboard_settings import UNFOLD as UNFOLD
from mechanics.version import __version__
from projects import language

django_stubs_ext.monkeypatch()  # lets Django's classes take type arguments

ROOT = Path(__file__).resolve().parent.parent
HOME = home.folder()

DEBUG = False
SECRET_KEY = os.environ.get("SECRET_KEY") or home.secret_key(HOME)
ALLOWED_HOSTS = [*env.listed("ALLOWED_HOSTS"), "localhost", "127.0.0.1", "[::1]"]

DATABASES: dict[str, dict[str, Any]]
if env.text("DATABASE_URL"):
    DATABASES = {"default": env.database("DATABASE_URL")}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": str(HOME / "pierwise.sqlite3")}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A deferred transaction that reads and then writes is refused at once, whatever the timeout.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:  # a server that has gone silent is given up on
    PATIENCE = {
        "connect_timeout": 10,
        "keepalives_idle": 30,
        "keepalives_interval": 10,
        "keepalives_count": 3,
    }
    DATABASES["default"]["OPTIONS"] = PATIENCE | DATABASES["default"].get("OPTIONS", {})
DATABASES["default"] |= {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

BROKER_SOCKET = None if env.text("REDIS_URL") else home.broker_socket(HOME)
REDIS_URL = env.text("REDIS_URL") or f"unix://{BROKER_SOCKET}"
LEASE_SECONDS = env.number("PIERWISE_LEASE_SECONDS", 30, least=0.1)
LONGEST_TASK_SECONDS = env.number("PIERWISE_LONGEST_TASK_SECONDS", 600, least=1)
STALL_SECONDS = env.number("PIERWISE_STALL_SECONDS", 60, least=1)
SUBMISSIONS_PER_MINUTE = max(int(env.number("PIERWISE_SUBMISSIONS_PER_MINUTE", 300)), 1)
CHECKS_PER_MINUTE = int(env.number("PIERWISE_CHECKS_PER_MINUTE", 1200, least=1))
SHEETS_PER_MINUTE = int(env.number("PIERWISE_SHEETS_PER_MINUTE", 60, least=1))
METRICS_TOKEN = env.text("PIERWISE_METRICS_TOKEN")
FILE_UPLOAD_PERMISSIONS, FILE_UPLOAD_DIRECTORY_PERMISSIONS = 0o600, 0o700
MEDIA_ROOT = HOME / "reports"
STORAGES = {
    "default": storage_settings.reports(env.text("PIERWISE_S3_BUCKET")),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

PROXIES = int(env.number("PIERWISE_PROXIES", int(env.flag("PIERWISE_HTTPS"))))
if env.flag("PIERWISE_HTTPS"):  # behind a proxy that ends TLS
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$", "^metrics$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    # Subdomains and preloading bind other sites and are hard to undo, so they are left to the proxy.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

INSTALLED_APPS = [
    "unfold",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "rest_framework",
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "axes",
    "projects",
    "assessments",
]
MIDDLEWARE = [
    "config.middleware.behind_proxies",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "config.middleware.DashboardLocale",
    "config.middleware.body_limit",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "config.middleware.audited",
    "config.middleware.naming_the_user",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "config.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ROOT / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["assessments.report.filters"],
        },
    }
]

# Static files are served from where they are installed, so that there is nothing to collect.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ROOT / "templates" / "static"]
WHITENOISE_USE_FINDERS = True

LANGUAGE_CODE = "en"
LANGUAGES = list(language.LANGUAGES.items())
LOCALE_PATHS = [language.FOLDER]
FORMAT_MODULE_PATH = "config.formats"
TIME_ZONE = env.time_zone("TIME_ZONE")
LOGIN_REDIRECT_URL = "/admin/"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]  # an office shares one address
AXES_LOCKOUT_TEMPLATE = "admin/locked_out.html"
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = False

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["projects.api.tokens.BearerTokens"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["projects.api.requests.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "projects.api.requests.AnyAccept",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "projects.api.requests.Pages",
    "DEFAULT_SCHEMA_CLASS": "projects.api.schema.SchemaWithErrors",
    "DEFAULT_METADATA_CLASS": None,  # the schema describes the routes, so OPTIONS is not offered
    "EXCEPTION_HANDLER": "projects.api.errors.handle",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
REST_KNOX = {"AUTH_HEADER_PREFIX": "Bearer", "TOKEN_TTL": None}
SPECTACULAR_SETTINGS = {
    "TITLE": "Pierwise",
    "DESCRIPTION": "Seismic assessment of reinforced concrete. Results need a qualified engineer's review.",
    "VERSION": __version__,
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "Material": "mechanics.members.beam.MATERIALS",
        "StatusEnum": "assessments.models.Status",
        "RetrofitStatus": "mechanics.retrofit.status.STATUSES",
        "VerdictEnum": ["pass", "fail", "no_demand", "error"],
        "StructureVerdict": ["pass", "fail", "error", "incomplete"],
        "FixityEnum": ["cantilever", "fixed_fixed"],
        "PierKind": ["pier"],
        "BeamKind": ["beam"],
    },
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None},
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"assessments": {"level": "INFO"}, "django.request": {"level": "ERROR"}},
}
