from typing import Any

from django.db import migrations, models


def find_passes_without_earthquake(apps: Any, schema_editor: Any) -> None:
    results = apps.get_model("assessments", "Result").objects.order_by()
    results.update(standing=models.F("verdict"))
    passes = results.filter(kind="pier", verdict="pass").values_list("pk", "summary")
    for key in [key for key, summary in passes.iterator() if summary["demand"] is None]:
        results.filter(pk=key).update(standing="ductile")
    jobs = apps.get_model("assessments", "Assessment").objects
    for job, count in (
        results.filter(standing="ductile").values_list("assessment").annotate(models.Count("pk"))
    ):
        jobs.filter(pk=job).update(ductile=count)


class Migration(migrations.Migration):
    dependencies = [("assessments", "0003_packed_summary")]

    operations = [
        migrations.AddField(
            "assessment",
            "ductile",
            models.PositiveIntegerField(default=0, help_text="Of the passes, piers with no earthquake."),
        ),
        migrations.AddField(
            "result",
            "standing",
            models.CharField("Verdict", default="", max_length=10, help_text="The verdict as it is shown."),
            preserve_default=False,
        ),
        migrations.RunPython(find_passes_without_earthquake, migrations.RunPython.noop),
    ]
