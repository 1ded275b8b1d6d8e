import os
import pkgutil
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
from django.core.cache import cache
from django.test import Client
from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers
from rest_framework.test import APIClient

import mechanics
from assessments.jobs import batches, reports
from assessments.models import Batch, Report
from mechanics.assessment import compile_kernel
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

MOST_PROCESSES = 4


def pytest_xdist_auto_num_workers(config):
    """One more than the cores, since tests of a real service often wait. A few tests start sooner in one."""
    files = {Path(argument.partition("::")[0]) for argument in config.args}
    few = config.option.keyword or (len(files) == 1 and files.pop().is_file())
    return 0 if few or config.option.capture == "no" else min((os.cpu_count() or 1) + 1, MOST_PROCESSES)


def pytest_configure(config):
    if hasattr(config, "workerinput"):
        # Linux shares the processor equally between sessions, whatever their niceness. In one session,
        # the other tests would starve a service's workers, which run at low priority.
        os.setsid()
    elif config.option.numprocesses:
        compile_kernel()  # once, into the cache that every process then reads


def shared_set_up(test):
    """A name for the tests that must run in one process, so that what they share is made once."""
    if "server" in test.fixturenames:
        return "server"
    scopes = {fixture.scope for found in test._fixtureinfo.name2fixturedefs.values() for fixture in found}
    return test.path.stem if "module" in scopes else ""


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """The longest work goes first, so that the processes finish together."""
    if not hasattr(config, "workerinput"):
        return
    groups = {test: shared_set_up(test) for test in items}
    for test in filter(groups.get, items):
        test.add_marker(pytest.mark.xdist_group(groups[test]))
    items.sort(
        key=lambda test: (
            not groups[test],
            not test.nodeid.startswith("tests/workers/"),
            "installation" not in test.fixturenames,
            not test.get_closest_marker("hypothesis"),
        )
    )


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


@pytest.fixture(scope="session", autouse=True)
def same_examples_in_every_process():
    """Hypothesis also draws the constants of whatever code is loaded, which depends on the tests before.

    Those of all of mechanics, and no others, give a test the same examples wherever it runs.
    """
    names = [module.name for module in pkgutil.walk_packages(mechanics.__path__, "mechanics.")]
    files = {import_module(name).__file__ for name in names}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(providers, "is_local_module_file", files.__contains__)
        yield


@pytest.fixture
def owner(db):
    cache.clear()  # of the rate limits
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
