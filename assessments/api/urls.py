from django.urls import path
from rest_framework.routers import SimpleRouter

from assessments.api.assessments import AssessmentViewSet
from assessments.api.checks import CheckView, MethodsView
from assessments.api.results import ResultViewSet
from assessments.api.structures import StructuresView

RESULTS = "assessments/<uuid:assessment_id>/results/"

router = SimpleRouter(use_regex_path=False)
router.register("assessments", AssessmentViewSet)
urlpatterns = [
    *router.urls,
    path(
        "assessments/<uuid:pk>/report.pdf",
        AssessmentViewSet.as_view({"get": "report"}),
        name="assessment-report",
    ),
    path(
        "assessments/<uuid:pk>/results.xlsx",
        AssessmentViewSet.as_view({"get": "workbook"}),
        name="assessment-workbook",
    ),
    path(RESULTS, ResultViewSet.as_view({"get": "list"}), name="result-list"),
    path(RESULTS + "<uuid:pk>/", ResultViewSet.as_view({"get": "retrieve"}), name="result-detail"),
    path(RESULTS + "<uuid:pk>/sheet.pdf", ResultViewSet.as_view({"get": "sheet"}), name="result-sheet"),
    path("assessments/<uuid:assessment_id>/structures/", StructuresView.as_view(), name="structure-list"),
    path("checks/", CheckView.as_view(), name="check"),
    path("methods/", MethodsView.as_view(), name="methods"),
]
