from typing import Any

from django.db import migrations

from assessments.packing.field import PackedJSON


def pack_summaries(apps: Any, schema_editor: Any) -> None:
    results = apps.get_model("assessments", "Result").objects.order_by()
    for key in list(results.values_list("pk", flat=True)):
        row = results.filter(pk=key)
        row.update(summary=row.values_list("plain_summary", flat=True).get())


class Migration(migrations.Migration):
    dependencies = [("assessments", "0002_volumes")]

    operations = [
        migrations.RenameField("result", "summary", "plain_summary"),
        migrations.AddField("result", "summary", PackedJSON(default=dict), preserve_default=False),
        # Only an empty table goes back, to take in an earlier backup.
        migrations.RunPython(pack_summaries, migrations.RunPython.noop),
        migrations.RemoveField("result", "plain_summary"),
    ]
