import pytest
from typer.main import get_command
from typer.testing import CliRunner

from config.cli import app


@pytest.mark.parametrize("command", ["", *get_command(app).commands])
def test_help_shows_no_switch_as_taking_a_value(command):
    shown = CliRunner().invoke(app, [*command.split(), "--help"]).output
    assert "Show this message" in shown and "bool" not in shown
