"""The `pierwise` command. Whatever needs Django is imported only once a subcommand has set it up."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from config.cli import accounts, assess, data, demo, doctor, serve, startup, switches, validate
from mechanics.version import __version__

app = typer.Typer(
    cls=switches.Group, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False
)
for command in (
    demo.demo,
    assess.assess,
    validate.validate,
    serve.serve,
    serve.web,
    serve.worker,
    serve.sweeper,
    accounts.token,
    accounts.revoke,
    accounts.user,
    data.migrate,
    data.backup,
    data.restore,
    data.prune,
    doctor.doctor,
):
    app.command(cls=switches.Command)(command)


def _print_version(asked: bool) -> None:
    if asked:
        print(__version__)
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Seismic assessment of reinforced concrete. Results need a qualified engineer's review."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name may not fit the terminal's encoding
    atexit.register(gc.freeze)  # or the exit would first walk every object that numba has made
    with startup.explaining():
        app(prog_name="pierwise")
