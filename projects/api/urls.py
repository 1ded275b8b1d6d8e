from rest_framework.routers import SimpleRouter

from projects.api import views

router = SimpleRouter(use_regex_path=False)
router.register("projects", views.ProjectViewSet)
router.register("buildings", views.BuildingViewSet)
router.register("piers", views.PierViewSet)
router.register("beams", views.BeamViewSet)
urlpatterns = router.urls
