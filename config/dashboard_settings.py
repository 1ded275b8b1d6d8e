"""The look and the menu of the dashboard."""

from typing import Any

from django.urls import reverse_lazy
from django.utils.translation import gettext_lazy as _

BLUES = {
    "50": "#f0f6fb",
    "100": "#dcebf5",
    "200": "#bcd8ec",
    "300": "#8dbcdd",
    "400": "#5799c8",
    "500": "#337bb0",
    "600": "#1f5f94",
    "700": "#1b4f7a",
    "800": "#1a4365",
    "900": "#1b3955",
    "950": "#122438",
}


def _link(title: str, icon: str, page: str, **options: Any) -> dict[str, Any]:
    return {"title": _(title), "icon": icon, "link": reverse_lazy(f"admin:{page}"), **options}


UNFOLD = {
    "SITE_TITLE": "Pierwise",
    "SITE_HEADER": "Pierwise",
    "SITE_ICON": "/static/pierwise/icon.svg",
    "SITE_FAVICONS": [{"rel": "icon", "type": "image/svg+xml", "href": "/static/pierwise/icon.svg"}],
    "SITE_URL": None,
    "SHOW_LANGUAGES": True,
    "THEME": "light",  # drawings and plots are shown as they print
    "COLORS": {"primary": BLUES},
    "STYLES": ["/static/pierwise/sheet.css", "/static/pierwise/dashboard.css"],
    "SCRIPTS": [f"/static/pierwise/{name}.js" for name in ("live", "forms", "light")],
    "DASHBOARD_CALLBACK": "assessments.admin.overview.add_to_context",
    "SIDEBAR": {
        "navigation": [
            {
                "items": [
                    _link("Overview", "dashboard", "index"),
                    _link("Assessments", "fact_check", "assessments_assessment_changelist"),
                    _link("Results", "rule", "assessments_result_changelist"),
                ]
            },
            {
                "title": _("Inventory"),
                "items": [
                    _link("Projects", "folder", "projects_project_changelist"),
                    _link("Structures", "domain", "projects_building_changelist"),
                    _link("Piers", "view_column", "projects_pier_changelist"),
                    _link("Beams", "view_stream", "projects_beam_changelist"),
                    _link("Records", "earthquake", "projects_motion_changelist"),
                ],
            },
            {
                "title": _("Access"),
                "items": [
                    _link(
                        "Users", "person", "auth_user_changelist", permission=lambda r: r.user.is_superuser
                    ),
                    {"title": _("API tokens"), "icon": "key", "link": reverse_lazy("tokens")},
                    {"title": _("API reference"), "icon": "api", "link": reverse_lazy("docs")},
                ],
            },
        ]
    },
}
