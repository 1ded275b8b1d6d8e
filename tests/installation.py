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


def wait_for(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.1)
    return found


class Installation:
    def __init__(self, folder, shared=False):
        self.shared = shared
        self.folder, self.home, self.process = folder, folder / "the home", None
        self.environment = os.environ | {
            "PIERWISE_HOME": str(self.home),
            "PYTHONPATH": str(ROOT),
            "DATABASE_URL": "",
        }
        self.environment["REDIS_URL"] = ""
        self._cleanup = contextlib.ExitStack()

    def __enter__(self):
        if url := os.environ.get("PIERWISE_TEST_DATABASE_URL"):
            name = f"pierwise_{uuid.uuid4().hex}"
            connection = self._cleanup.enter_context(psycopg.connect(url, autocommit=True))
            connection.execute(f"CREATE DATABASE {name}")
            self._cleanup.callback(connection.execute, f"DROP DATABASE {name} WITH (FORCE)")
            self.environment["DATABASE_URL"] = urlsplit(url)._replace(path=name).geturl()
        if url := os.environ.get("PIERWISE_TEST_REDIS_URL"):
            # The shared server keeps one Redis database, and the others take turns with a second.
            self.environment["REDIS_URL"] = urlsplit(url)._replace(path=str(14 + self.shared)).geturl()
            redis.Redis.from_url(self.environment["REDIS_URL"]).flushdb()
        return self

    def __exit__(self, *_):
        with self._cleanup:
            self.stop()

    def run(self, *arguments):
        command = [*COMMAND, *map(str, arguments)]
        return subprocess.run(command, env=self.environment, cwd=self.folder, capture_output=True, text=True)

    def serve(self):
        self.log = self.folder / "serve.log"
        with self.log.open("w") as log:
            command = [*COMMAND, "serve", "--port", "0", "--workers", "2"]
            self.process = subprocess.Popen(
                command, env=self.environment, cwd=self.folder, stdout=log, stderr=log
            )

        def address():
            assert self.process.poll() is None, self.log.read_text()
            return re.search(r"serving at (http://[\d.:]+)", self.log.read_text())

        self.address = wait_for(address)[1]
        headers = {"Authorization": f"Bearer {self.run('token', 'engineer').stdout.strip()}"}
        client = httpx.Client(
            base_url=f"{self.address}/api/v1/", headers=headers, timeout=60, trust_env=False
        )
        self.api = self._cleanup.enter_context(client)
        return self

    def stop(self):
        if self.process and self.process.poll() is None:
            self.process.terminate()
            self.process.wait()

    def children(self, word=""):
        family = psutil.Process(self.process.pid).children(recursive=True)
        return [child for child in family if word in " ".join(child.cmdline())]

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
