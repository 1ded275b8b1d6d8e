"""The recipes of docs/developing.md, followed to the letter in a copy of the source."""

import json
import os
import re
import shutil
import subprocess
import sys

from tests.installation import ROOT
from tests.members import circle

PACKAGES = ("assessments", "config", "examples", "mechanics", "projects", "templates", "workers")
LOOK = """
import json, sys
import django
django.setup()
from django.core.management import call_command
from django.test import Client
from django.test.utils import setup_test_environment
from assessments.jobs import batches, submission
from assessments.models import Batch, Result
from projects import accounts
from projects.models import Pier, Project

setup_test_environment()
call_command("migrate", verbosity=0)
user, project = accounts.user_named("engineer"), Project.objects.create(name="Toy")
accounts.new_password(user)
project.give_to(user)
building = project.buildings.create(name="Span")
for fields in json.load(sys.stdin):
    pier = Pier.objects.create(building=building, **Pier.checked(fields, building))
submission.submit(project, user)
for key in Batch.objects.values_list("pk", flat=True):
    batches.run(key)
browser = Client()
browser.force_login(user)
seen = {"form": browser.get(f"/admin/projects/pier/{pier.pk}/change/").text}
for row in Result.objects.all():
    seen[row.name] = row.whole(), browser.get(f"/admin/assessments/result/{row.pk}/change/").text
print(json.dumps(seen))
"""


def recipe(title):
    """The blocks of code under that heading."""
    section = (
        (ROOT / "docs" / "developing.md").read_text("utf-8").split(f"\n## {title}\n")[1].split("\n## ")[0]
    )
    return re.findall(r"```python\n(.*?)```", section, re.S)


def insert(path, code, before):
    text = path.read_text("utf-8")
    assert before in text
    path.write_text(text.replace(before, code + before, 1), "utf-8")


def test_a_toy_field_check_and_retrofit_reach_the_result_the_form_and_the_sheet(tmp_path):
    for package in PACKAGES:
        shutil.copytree(ROOT / package, tmp_path / package)  # with its compiled kernels
    shutil.copy(ROOT / "manage.py", tmp_path)
    mechanics = tmp_path / "mechanics"

    insert(mechanics / "members/pier.py", recipe("A field")[0], before="    fc_mpa: ")
    declared, made = recipe("A check")
    with (mechanics / "check_kinds.py").open("a", encoding="utf-8") as kinds:
        kinds.write(declared)
    insert(mechanics / "procedures/pierwise/checks.py", made, before="    return Demand(")
    (mechanics / "retrofit/piers/glass_sheet.py").write_text(recipe("A retrofit")[0], "utf-8")
    insert(mechanics / "retrofit/piers/kinds.py", "glass_sheet, ", before="carbon_sheet, ")
    insert(mechanics / "retrofit/piers/kinds.py", "glass_sheet.KIND, ", before="carbon_sheet.KIND")

    own = {name: value for name, value in os.environ.items() if not name.endswith("_URL")}
    own |= {"PIERWISE_HOME": str(tmp_path / "home"), "DJANGO_SETTINGS_MODULE": "config.settings"}

    def run(*arguments, given=""):
        done = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=own, input=given, text=True, capture_output=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert "Add field crack_width_mm to pier" in run("manage.py", "makemigrations")
    wrapped = circle(name="Wrapped", hoop_spacing_mm=300)
    drifting = circle(name="Drifting", hoop_spacing_mm=60, ductility_demand=1.5, crack_width_mm=0.7)
    seen = json.loads(run("-c", LOOK, given=json.dumps([wrapped, drifting])))

    assert re.search(r'name="crack_width_mm"[^>]*value="0.7"', seen["form"])
    result, sheet = seen["Wrapped"]
    assert (result["defaults"]["crack_width_mm"], "Crack width" in sheet) == (0.2, True)
    assert (result["retrofit_choice"], "Glass sheet (the choice)" in sheet) == ("glass_sheet", True)
    result, sheet = seen["Drifting"]
    assert (result["verdict"], "The limit on drift" in result["reason"]) == ("fail", True)
    assert "Drift limit" in sheet
