import re

from django.core.management import call_command

import mechanics
from projects.models import Pier
from tests.members import rectangle


def test_a_check_gives_the_librarys_result_and_stores_nothing(owner):
    assert owner.send("post", "checks/", rectangle()).json() == mechanics.assess(rectangle())
    assert owner.send("post", "checks/", rectangle(fc_mpa=0)).json()["errors"][0]["field"] == "fc_mpa"
    assert not Pier.objects.exists()


def test_each_method_gives_its_source_range_and_evidence(owner):
    listed = {method["name"]: method for method in owner.get("methods/").json()["results"]}
    assert (listed["jsce"]["evidence"], listed["truss"]["evidence"]) == ("second-hand", "paper")
    assert all(method["source"] and method["range"] and method["accuracy"] for method in listed.values())


def test_the_schema_is_valid_and_gives_each_fields_range(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yml")
    schema = client.get("/api/schema/", {"format": "json"}).json()
    assert schema["components"]["schemas"]["PierRequest"]["properties"]["fc_mpa"]["maximum"] == 130


def test_the_docs_page_loads_only_what_the_service_itself_serves(client):
    assets = re.findall(r'(?:src|href)="([^"]+)"', client.get("/api/docs/").content.decode())
    assert len(assets) >= 3
    assert all(asset.startswith("/static/") and client.get(asset).status_code == 200 for asset in assets)


def test_the_schema_types_a_result_down_to_its_retrofit(client):
    schemas = client.get("/api/schema/", {"format": "json"}).json()["components"]["schemas"]

    def untyped(schema, place):
        if named := schema.get("allOf", [schema])[0].get("$ref"):
            yield from untyped(schemas[named.rsplit("/", 1)[1]], place)
        if schema.get("additionalProperties") == {}:
            yield place
        for name, inner in schema.get("properties", {}).items():
            yield from untyped(inner, f"{place}.{name}")
        for inner in filter(None, (schema.get("items"), schema.get("additionalProperties"))):
            yield from untyped(inner, place)

    assert set(untyped(schemas["WholeResult"], "")) == {
        ".inputs",
        ".defaults",
        ".messages.values",
        ".steps.values",
        ".retrofit_options.fields",
        ".retrofit_options.tried",
    }
    assert schemas["Retrofit"]["properties"]["plies"] == {"type": "integer", "nullable": True}
