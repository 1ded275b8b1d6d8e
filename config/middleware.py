from django.http import HttpRequest
from django.middleware.locale import LocaleMiddleware
from django.utils import translation


class DashboardLocale(LocaleMiddleware):
    """The dashboard follows the browser's language. The API is read by programs, and stays English."""

    def process_request(self, request: HttpRequest) -> None:
        if request.path.startswith("/admin/"):
            super().process_request(request)
        else:
            translation.activate("en")
