"""Parts that neither work nor die, and a broker that is reached by TLS or by a socket."""

import contextlib
import shutil
import socket
import sqlite3
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from urllib.parse import urlsplit

import pytest
import redis
from celery import Celery
from django.core.exceptions import ImproperlyConfigured
from django.db import connection, transaction
from django.utils import timezone
from kombu.exceptions import OperationalError

from assessments.jobs import batches, broker, broker_address
from assessments.models import Assessment, Batch
from mechanics import assess
from projects.models import Project
from tests.installation import Installation, is_gone, wait_for
from tests.members import frp_beam, rectangle
from tests.workers.test_faults import frozen, kill
from workers import embedded_broker, sweeper


@contextlib.contextmanager
def running(command, is_ready):
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            wait_for(is_ready, 30)
            yield
        finally:
            process.kill()


@pytest.fixture
def valkey(tmp_path_factory):
    folder = tmp_path_factory.mktemp("v")
    with running(embedded_broker.command(folder, folder / "s"), (folder / "s").exists):
        yield folder / "s"


class Relay:
    """Passes a port on to a socket. `silence` makes it swallow all on the connections that are open."""

    def __init__(self, target):
        self.listener, self.target, self.era = socket.create_server(("127.0.0.1", 0)), target, 0
        self.family = socket.AF_UNIX if isinstance(target, str) else socket.AF_INET
        self.is_frozen = False
        self.port = self.listener.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def silence(self):
        self.era += 1

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                near, far = self.listener.accept()[0], socket.socket(self.family)
                far.connect(self.target)
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._pass, args=[*ends, self.era], daemon=True).start()

    def _pass(self, source, target, era):
        with contextlib.suppress(OSError), source:
            while data := source.recv(65536):
                if era == self.era and not self.is_frozen:
                    target.sendall(data)
            if era == self.era:
                target.shutdown(socket.SHUT_RDWR)


def report_of_a_beam(service):
    return service.report(service.create("assessments/", {"project": service.project([frp_beam()])}))


def test_workers_leave_a_connection_that_has_gone_silent(tmp_path, valkey):
    relay = Relay(str(valkey))
    url = f"redis://127.0.0.1:{relay.port}/3?socket_timeout=5"
    with relay.listener, Installation(tmp_path, redis_database=None, REDIS_URL=url) as service:
        assert report_of_a_beam(service.serve())
        relay.silence()
        assert report_of_a_beam(service)

        job = service.create("assessments/", {"project": service.project([rectangle()])})
        wait_for(lambda: (service.job(job)["report"] or {}).get("status") in ("running", "succeeded"))
        relay.silence()  # with a message in hand
        assert report_of_a_beam(service)


def test_a_frozen_report_process_is_ended(tmp_path):
    settings = {"PIERWISE_LONGEST_TASK_SECONDS": "30", "PIERWISE_LEASE_SECONDS": "2"}
    with Installation(tmp_path, redis_database=None, **settings) as service:
        [process] = (child for child in service.serve().children("--queues=reports") if not child.children())
        job = service.create("assessments/", {"project": service.project([rectangle()])})
        wait_for(lambda: (service.job(job)["report"] or {}).get("status") == "running")
        with frozen(process):
            assert service.report(job)
            assert is_gone(process)


def test_a_frozen_database_fails_the_health_check_and_does_not_hold_up_the_supervisor(installation):
    if not (url := installation.environment.get("DATABASE_URL")):
        pytest.skip("needs PostgreSQL")
    place = urlsplit(url)
    relay = Relay((place.hostname, place.port or 5432))
    login = place.netloc.rpartition("@")[0]
    installation.environment["DATABASE_URL"] = place._replace(
        netloc=f"{login}@127.0.0.1:{relay.port}"
    ).geturl()
    installation.environment["PIERWISE_METRICS_TOKEN"] = "watching"
    with relay.listener:
        installation.serve()
        relay.is_frozen = True
        wait_for(
            lambda: not installation.api.get(f"{installation.address}/healthz", timeout=20).json()["sweeper"]
        )
        assert installation.api.get(f"{installation.address}/healthz", timeout=20).json()["database"] is False
        metrics = installation.api.get(
            f"{installation.address}/metrics", headers={"Authorization": "Bearer watching"}, timeout=20
        )
        assert 'pierwise_up{part="database"} 0.0' in metrics.text
        kill(installation.children("--queues=reports"))
        assert wait_for(lambda: installation.children("--queues=reports"), 30)


def test_a_file_left_locked_fails_the_health_check(installation):
    if installation.environment.get("DATABASE_URL"):
        pytest.skip("needs SQLite")
    health = f"{installation.serve().address}/healthz"
    wait_for(lambda: installation.api.get(health).is_success)
    with contextlib.closing(sqlite3.connect(installation.home / "pierwise.sqlite3", timeout=30)) as other:
        other.execute("BEGIN IMMEDIATE")
        wait_for(lambda: not installation.api.get(health).json()["sweeper"])
    wait_for(lambda: installation.api.get(health).is_success)


@pytest.mark.django_db(transaction=True)
def test_deleting_a_project_waits_for_a_worker_that_is_storing_results(owner):
    if connection.vendor != "postgresql":
        pytest.skip("needs PostgreSQL")
    job = owner.submit(owner.project(frp_beam()))
    batch = Batch.objects.claim(Batch.objects.get().pk)

    def delete():
        Project.objects.get().delete()
        connection.close()

    def is_waiting():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"
            )
            return cursor.fetchone()

    with ThreadPoolExecutor(1) as thread:
        with transaction.atomic():
            Assessment.objects.select_for_update().get(pk=job)  # the worker's first lock
            deleting = thread.submit(delete)
            wait_for(is_waiting, 30)
            batches._store(batch, [assess(frp_beam())])
        deleting.result()
    assert not Assessment.objects.exists()


@pytest.fixture
def own_broker(valkey, settings):
    settings.REDIS_URL = f"unix://{valkey}?db=2&socket_timeout=5"
    for made in (broker.client, broker._sender):
        made.cache_clear()
    yield redis.Redis(unix_socket_path=str(valkey), db=2)
    for made in (broker.client, broker._sender):
        made.cache_clear()


@pytest.mark.django_db(transaction=True)
def test_with_no_workers_a_message_is_sent_once_and_again_only_if_it_is_lost(own_broker, owner):
    sweeper.sweep(sweeper.Watch())
    owner.submit(owner.project(frp_beam(), frp_beam(name="F2")))
    for lose_one in (False, False, True):
        assert own_broker.llen("calculations") == broker.length(broker.CALCULATIONS) == 2
        Batch.objects.update(published_at=timezone.now() - timedelta(hours=1))
        if lose_one:
            own_broker.lpop("calculations")
        sweeper.sweep(sweeper.Watch())
    assert own_broker.llen("calculations") == 3


@pytest.fixture
def tls(tmp_path):
    """A Redis whose certificate is self-signed, for the name localhost."""
    if not (shutil.which("redis-server") and shutil.which("openssl")):
        pytest.skip("needs Redis and OpenSSL")
    key, certificate = tmp_path / "key", tmp_path / "certificate"
    make = (
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost"
    )
    subprocess.run([*make.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = f"redis-server --bind 127.0.0.1 --port 0 --tls-port {port} --tls-auth-clients no".split()
    command += ["--tls-cert-file", certificate, "--tls-key-file", key, "--dir", tmp_path]

    def listens():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with running(command, listens):
        yield port, certificate


def test_celery_checks_a_certificate_and_its_name(tls):
    def connects(url):
        with Celery(set_as_current=False) as app:
            app.conf.update(broker_address.for_celery(url, max_retries=0), task_publish_retry=False)
            try:
                with app.connection_for_write() as own:  # not from the pool, which outlives the app
                    app.send_task("any", connection=own, ignore_result=True)
            except (OperationalError, redis.RedisError) as error:
                assert "certificate" in str(error).lower()
                return False
            return True

    port, certificate = tls
    assert connects(f"rediss://localhost:{port}/0?ssl_ca_certs={certificate}")
    assert not connects(f"rediss://localhost:{port}/0")
    assert not connects(f"rediss://127.0.0.1:{port}/0?ssl_ca_certs={certificate}")
    assert connects(f"rediss://127.0.0.1:{port}/0?ssl_cert_reqs=none")


@pytest.mark.parametrize(
    "url", ["amqp://host", "redis://host:port/0", "redis://host?socket_timeout=x", "redis://h?x=1"]
)
def test_a_redis_url_that_cannot_be_used_is_refused(url):
    with pytest.raises(ImproperlyConfigured, match="REDIS_URL"):
        broker_address.parts(url)


def test_celery_is_given_the_same_login_and_database():
    url = "redis://us%40er:p%3Bw%2F@[::1]:7000/1?db=4"
    with Celery(set_as_current=False) as app:
        app.conf.update(broker_address.for_celery(url))
        used = app.connection_for_write()
    assert (used.userid, used.password, used.hostname, used.port, used.virtual_host) == (
        "us@er",
        "p;w/",
        "::1",
        7000,
        "4",
    )
