"""Pierwise as real processes, with a home folder and a database of its own."""

import contextlib
import os
import re
import subprocess
import sys
import time
import uuid
from pathlib import Path
from urllib.parse import urlsplit

import httpx
import psutil
import psycopg
import redis

COMMAND = [sys.executable, "-m", "config.cli"]
ROOT = Path(__file__).parent.parent
SETTINGS = ("PIERWISE_", "DATABASE_URL", "REDIS_URL", "AWS_", "DJANGO_")
# 15 is the shared server's, and each of the test processes that run side by side has one below it.
REDIS_DATABASE = 14 - int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw"))


def wait_for(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.1)
    return found


class Installation:
    def __init__(self, folder, redis_database=REDIS_DATABASE, **settings):
        """With no `redis_database`, the broker is always the embedded one, which a test may harm."""
        self.folder, self.home, self.redis_database = folder, folder / "the home", redis_database
        self.process = self.token = None
        usual = {name: value for name, value in os.environ.items() if not name.startswith(SETTINGS)}
        self.environment = usual | {"PIERWISE_HOME": str(self.home), "PYTHONPATH": str(ROOT)} | settings
        self._cleanup = contextlib.ExitStack()

    def __enter__(self):
        if url := os.environ.get("PIERWISE_TEST_DATABASE_URL"):
            name = f"pierwise_{uuid.uuid4().hex}"
            connection = self._cleanup.enter_context(psycopg.connect(url, autocommit=True))
            connection.execute(f"CREATE DATABASE {name}")
            self._cleanup.callback(connection.execute, f"DROP DATABASE {name} WITH (FORCE)")
            self.environment["DATABASE_URL"] = urlsplit(url)._replace(path=name).geturl()
        if (url := os.environ.get("PIERWISE_TEST_REDIS_URL")) and self.redis_database:
            self.environment["REDIS_URL"] = urlsplit(url)._replace(path=str(self.redis_database)).geturl()
            redis.Redis.from_url(self.environment["REDIS_URL"]).flushdb()
        return self

    def __exit__(self, *_):
        self._cleanup.close()

    def run(self, *arguments):
        command = [*COMMAND, *map(str, arguments)]
        return subprocess.run(command, env=self.environment, cwd=self.folder, capture_output=True, text=True)

    def start(self, *arguments, until, log="serve.log", **options):
        """Returns the process and the match, once its output matches `until`."""
        log, command = self.folder / log, [*COMMAND, *arguments]
        with log.open("w") as file:
            process = subprocess.Popen(
                command, env=self.environment, cwd=self.folder, stdout=file, stderr=file, **options
            )
        self._cleanup.callback(process.wait)
        self._cleanup.callback(process.terminate)

        def said():
            assert process.poll() is None, log.read_text()
            return re.search(until, log.read_text())

        return process, wait_for(said)

    def serve(self, *arguments, **options):
        self.log = self.folder / "serve.log"
        self.process, said = self.start(
            *(arguments or ("serve", "--workers", "2")),
            "--port",
            "0",
            until=r"at (http://[\d.:]+)",
            **options,
        )
        self.address = said[1]
        self.token = self.token or self.run("token", "engineer").stdout.strip()
        client = httpx.Client(
            base_url=f"{self.address}/api/v1/",
            headers={"Authorization": f"Bearer {self.token}"},
            timeout=60,
            trust_env=False,
        )
        self.api = self._cleanup.enter_context(client)
        return self

    def children(self, word=""):
        found = []
        for child in psutil.Process(self.process.pid).children(recursive=True):
            with contextlib.suppress(psutil.NoSuchProcess):
                found += [child] if word in " ".join(child.cmdline()) else []
        return found

    def job(self, job):
        return self.api.get(f"assessments/{job}/").json()

    def results(self, job):
        return self.api.get(f"assessments/{job}/results/").json()["results"]

    def create(self, route, body):
        response = self.api.post(route, json=body)
        assert response.is_success, response.text
        return response.json()["id"]

    def project(self, members, name="Viaduct"):
        project = self.create("projects/", {"name": name})
        building = self.create("buildings/", {"project": project, "name": "Span"})
        for member in members:
            self.create(f"{member['kind']}s/", member | {"building": building})
        return project

    def report(self, job):
        def ready():
            response = self.api.get(f"assessments/{job}/report.pdf")
            assert response.status_code in (200, 202), response.text
            return response.status_code == 200 and response.content

        return wait_for(ready)


def is_gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
