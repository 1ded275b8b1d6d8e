from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("assessments", "0009_due_and_left_out"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="result",
            options={
                "ordering": (
                    "tier",
                    models.OrderBy(models.F("spectrum_factor"), nulls_last=True),
                    "margin",
                    "position",
                ),
                "verbose_name": "result",
                "verbose_name_plural": "results",
            },
        ),
        migrations.AddField(
            model_name="result",
            name="spectrum_factor",
            field=models.FloatField(null=True),
        ),
    ]
