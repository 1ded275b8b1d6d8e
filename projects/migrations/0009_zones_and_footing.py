from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0008_audit_trail"),
    ]

    operations = [
        migrations.AddField(
            model_name="building",
            name="demand_method",
            field=models.CharField(blank=True, max_length=40),
        ),
        migrations.AddField(
            model_name="pier",
            name="cfrp_upper_plies",
            field=models.IntegerField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="column_height_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="demand_method",
            field=models.CharField(blank=True, max_length=40),
        ),
        migrations.AddField(
            model_name="pier",
            name="footing_moment_across_knm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="footing_thickness_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="jacket_cutoff_zone_from_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="jacket_cutoff_zone_to_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="jacket_hinge_zone_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="jacket_upper_hoop_spacing_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="pier",
            name="jacket_upper_thickness_mm",
            field=models.FloatField(blank=True, null=True),
        ),
    ]
