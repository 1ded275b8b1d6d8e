from types import SimpleNamespace

import pytest
from django.test import Client
from hypothesis import HealthCheck, Phase, settings
from rest_framework.test import APIClient

from assessments.jobs import batches, reports
from assessments.models import Batch, Report
from projects import accounts
from tests.installation import Installation

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=120,
    suppress_health_check=[HealthCheck.too_slow],
    phases=[Phase.generate],  # shrinking a member takes minutes and shows little
)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=2000)
settings.load_profile("seeded")


class Person:
    """A user with a REST client and a browser session."""

    def __init__(self, name):
        self.user = accounts.user_named(name)
        accounts.new_password(self.user)
        self.api = APIClient(headers={"Authorization": f"Bearer {accounts.new_token(self.user)}"})
        self.browser = Client()
        self.browser.force_login(self.user)

    def get(self, route, **query):
        return self.api.get(f"/api/v1/{route}", query)

    def send(self, method, route, body=None, **options):
        return getattr(self.api, method)(f"/api/v1/{route}", body, **options)

    def create(self, route, body):
        response = self.send("post", route, body)
        assert response.status_code in (201, 202), response.content
        return response.json()["id"]

    def project(self, *members, name="Viaduct"):
        """A new project with one building, as ids."""
        project = self.create("projects/", {"name": name})
        building = self.create("buildings/", {"project": project, "name": "Span"})
        ids = [self.create(f"{member['kind']}s/", member | {"building": building}) for member in members]
        return SimpleNamespace(id=project, building=building, members=ids)

    def submit(self, project):
        return self.create("assessments/", {"project": project.id})


@pytest.fixture
def owner(db):
    return Person("owner")


@pytest.fixture
def stranger(db):
    return Person("stranger")


@pytest.fixture
def work(db):
    """Does in this process what the workers would do with everything that is queued."""

    def run(with_reports=False):
        for key in Batch.objects.values_list("pk", flat=True):
            batches.run(key)
        for key in Report.objects.values_list("pk", flat=True) if with_reports else ():
            reports.run(key)

    return run


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """A real `pierwise serve`, shared by the tests that do it no harm."""
    with Installation(tmp_path_factory.mktemp("server"), redis_database=15) as installation:
        yield installation.serve()


@pytest.fixture
def installation(tmp_path):
    with Installation(tmp_path) as installation:
        yield installation
