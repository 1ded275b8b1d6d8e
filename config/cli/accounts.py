from typing import TYPE_CHECKING, Annotated

import typer

from config.cli import startup

if TYPE_CHECKING:
    from django.contrib.auth.models import User

Name = Annotated[str, typer.Argument(help="The user's name.", show_default=False)]


def _user(name: str) -> "User":
    startup.open_database()
    from django.core.exceptions import ValidationError

    from projects import accounts

    try:
        return accounts.user_named(name)
    except ValidationError as error:
        startup.fail(" ".join(error.messages), startup.BAD_INPUT)


def token(
    name: Name,
    days: Annotated[
        float | None, typer.Option(min=0, max=36500, help="Expire after this long. By default, never.")
    ] = None,
) -> None:
    """Print a new API token, creating the user if need be."""
    account = _user(name)
    from projects import accounts

    print(accounts.new_token(account, days))


def revoke(
    name: Name,
    start: Annotated[str, typer.Option("--token", help="Only the token that starts with this.")] = "",
) -> None:
    """Revoke a user's API tokens."""
    startup.find_installation()
    from projects import accounts

    if not (count := accounts.revoke_tokens(name, start)):
        startup.fail(f"{name} has no such token.", startup.BAD_INPUT)
    print(f"Tokens revoked: {count}.")


def user(
    name: Name,
    superuser: Annotated[
        bool, typer.Option("--superuser", help="May see every project and manage users.")
    ] = False,
) -> None:
    """Print a new dashboard password, creating the user if need be."""
    account = _user(name)
    from projects import accounts

    print(accounts.new_password(account, superuser))
