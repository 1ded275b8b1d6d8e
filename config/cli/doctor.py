import typer

from config import system
from config.cli import startup


def doctor() -> None:
    """Check libraries, fonts, database, broker and workers, and say how to mend each."""
    startup.load_settings()
    from config.health import CHECKS, Check

    checks = [Check(need.name, need.is_met, system.remedy(need)) for need in system.NEEDS] + list(CHECKS)
    found = [(check, check.passes()) for check in checks]
    for check, passes in found:
        print(f"ok      {check.name}" if passes else f"FAILED  {check.name}: {check.remedy}")
    raise typer.Exit(0 if all(passes for _, passes in found) else 1)
