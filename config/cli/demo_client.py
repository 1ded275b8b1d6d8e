"""Takes the example project through the REST API, as any user's program would."""

import json
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import httpx
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

from config.cli.startup import fail
from mechanics.results.layout import Result

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "demo.json"
PATIENCE_SECONDS = 600


class DemoClient:
    def __init__(self, address: str, token: str, pause: Callable[[], None]) -> None:
        headers = {"Authorization": f"Bearer {token}"}
        self._http = httpx.Client(base_url=f"{address}/api/v1/", headers=headers, timeout=60, trust_env=False)
        self._pause = pause

    def assess_example(self) -> tuple[list[Result], bytes]:
        with self._http:
            job = f"assessments/{self._submit()}/"
            self._watch(job)
            return self._call("GET", f"{job}results/").json()["results"], self._call(
                "GET", f"{job}report.pdf"
            ).content

    def _call(self, method: str, route: str, body: object = None) -> httpx.Response:
        response = self._http.request(method, route, json=body)
        if response.is_error:
            fail(f"{method} {route} gave {response.status_code}: {response.text}")
        return response

    def _create(self, route: str, body: dict[str, Any]) -> str:
        return str(self._call("POST", route, body).json()["id"])

    def _submit(self) -> str:
        example = json.loads(EXAMPLE.read_bytes())
        members = example["members"]
        print(f"Submitting {len(members)} members of '{example['name']}' over REST.", flush=True)
        project = self._create("projects/", {"name": example["name"]})
        sites = {building["name"]: building for building in example["buildings"]}
        names = dict.fromkeys(member["building"] for member in members)
        buildings = {
            name: self._create("buildings/", {"project": project, "name": name} | sites.get(name, {}))
            for name in names
        }
        for member in members:
            self._create(f"{member['kind']}s/", member | {"building": buildings[member["building"]]})
        return self._create("assessments/", {"project": project})

    def _watch(self, job: str) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        columns = TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
        with Progress(*columns) as progress:
            members, sheets = progress.add_task("Members assessed"), progress.add_task("Sheets drawn")
            while time.monotonic() < deadline:
                state = self._call("GET", job).json()
                total, report = state["progress"]["total"], state["report"]
                progress.update(members, completed=state["progress"]["done"], total=total)
                progress.update(sheets, completed=report["sheets_done"] if report else 0, total=total)
                if state["status"] in ("failed", "cancelled"):
                    fail(f"The assessment ended as {state['status']}. {state['error']}")
                if report and report["status"] == "succeeded":
                    return
                self._pause()
        fail(f"The report was not ready after {PATIENCE_SECONDS} s. `pierwise doctor` may say why.")
