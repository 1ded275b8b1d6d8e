from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerView
from rest_framework.negotiation import DefaultContentNegotiation

from config import health, metrics
from projects.admin.tokens import own_tokens
from projects.wording import t_lazy

admin.site.index_title = t_lazy("Overview")

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="admin:index")),
    path("admin/language/", set_language, name="set_language"),
    path("admin/tokens/", admin.site.admin_view(own_tokens), name="tokens"),
    path("admin/", admin.site.urls),
    path("api/v1/", include("projects.api.urls")),
    path("api/v1/", include("assessments.api.urls")),
    path(
        "api/schema/",
        SpectacularAPIView.as_view(content_negotiation_class=DefaultContentNegotiation),
        name="schema",
    ),
    path("api/docs/", SpectacularSwaggerView.as_view(url_name="schema"), name="docs"),
    path("healthz", health.view),
    path("metrics", metrics.view),
]
handler400 = "projects.api.errors.bad_request"
handler404 = "projects.api.errors.not_found"
handler500 = "projects.api.errors.server_error"
