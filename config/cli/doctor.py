from typing import Annotated, Literal

import typer

from config import system
from config.cli import startup

PATIENCE_SECONDS = 20


def doctor(
    part: Annotated[
        Literal["calculations", "reports", "sweeper"] | None,
        typer.Option(help="Check only that this part runs on this machine, or in this container."),
    ] = None,
) -> None:
    """Check libraries, fonts, database, broker and workers, and say how to mend each."""
    startup.load_settings()
    from assessments.jobs import broker
    from config import health

    broker.client()  # refuses a wrong REDIS_URL by name
    checks = [health.Check(need.name, need.is_met, system.remedy(need)) for need in system.NEEDS]
    checks += health.CHECKS
    if part:
        checks = [health.Check(part, lambda: broker.is_alive(broker.here(part)), "It is not running here.")]
    found = health.run(checks, PATIENCE_SECONDS)
    for check in checks:
        if found[check.name]:
            print(f"ok      {check.name}")
        elif check.name == "moving" and not found["database"]:
            print(f"unknown {check.name}")
        else:
            error = health.error_of(check)
            print(f"FAILED  {check.name}: {check.remedy}" + (f" ({error})" if error else ""))
    raise typer.Exit(0 if all(found.values()) else 1)
