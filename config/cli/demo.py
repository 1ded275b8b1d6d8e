from pathlib import Path
from typing import Annotated

import typer

from config import home
from config.cli import serve, startup

USER = "demo"


def demo(
    stop: Annotated[bool, typer.Option("--exit", help="Stop once the report is saved.")] = False,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to save the report.")] = Path(),
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="By default 8000, or any if that is taken.")
    ] = None,
) -> None:
    """Start the service, assess the example project over REST, and save its report."""
    from config.cli.demo_client import DemoClient
    from config.cli.table import print_results

    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        startup.fail(f"Cannot save to {out}: {error.strerror}.", startup.BAD_INPUT)

    with serve.running(log=home.folder() / "demo.log") as service:
        from projects import accounts

        print("Starting the web server, the broker and the workers.", flush=True)
        ports = [serve.USUAL_PORT, 0] if port is None else [port]
        address = service.start_everything(serve.LOOPBACK, ports, serve.USUAL_WORKERS)
        user = accounts.user_named(USER)
        password, token = accounts.new_password(user), accounts.new_token(user)

        client = DemoClient(address, token, pause=service.tend)
        results, report = client.assess_example()
        path = out.resolve() / "pierwise-demo.pdf"
        path.write_bytes(report)

        print_results(results)
        print(f"\nReport     {path}")
        print(f"Dashboard  {address}/admin/")
        print(f"Login      {USER} / {password}")
        print(f"API        {address}/api/docs/")
        print(f"Token      {token}")
        print("Admin      `pierwise user admin --superuser` prints a login that also manages users.\n")
        if stop:
            print("The service has stopped. `pierwise serve` starts it again, with the same data and login.")
        else:
            print("Serving. Ctrl-C stops everything.", flush=True)
            service.run()
