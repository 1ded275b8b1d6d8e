from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.api import views
from projects.api.motions import MotionViewSet
from projects.api.sharing import AccessViewSet, HistoryView, WholeHistoryView
from projects.api.spreadsheets import SpreadsheetViewSet, TemplateView

MOTIONS = "projects/<uuid:project_id>/motions/"

router = SimpleRouter(use_regex_path=False)
router.register("projects", views.ProjectViewSet)
router.register("buildings", views.BuildingViewSet)
router.register("piers", views.PierViewSet)
router.register("beams", views.BeamViewSet)
urlpatterns = [
    *router.urls,
    path(
        "projects/<uuid:pk>/imports/", SpreadsheetViewSet.as_view({"post": "imports"}), name="project-imports"
    ),
    path(
        "projects/<uuid:pk>/members.xlsx",
        SpreadsheetViewSet.as_view({"get": "export"}),
        name="project-export",
    ),
    path(
        "projects/<uuid:pk>/access/",
        AccessViewSet.as_view({"get": "list", "post": "create", "delete": "destroy"}),
        name="project-access",
    ),
    path("projects/<uuid:pk>/history/", HistoryView.as_view(), name="project-history"),
    path("history/", WholeHistoryView.as_view(), name="history"),
    path(MOTIONS, MotionViewSet.as_view({"get": "list", "post": "create"}), name="motion-list"),
    path(
        MOTIONS + "<uuid:pk>/",
        MotionViewSet.as_view({"get": "retrieve", "delete": "destroy"}),
        name="motion-detail",
    ),
    path("template.xlsx", TemplateView.as_view(), name="template"),
]
