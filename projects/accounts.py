"""Users and their credentials. Tokens and passwords are stored hashed, so each is shown only once."""

import secrets
from datetime import timedelta
from typing import Any

from axes.utils import reset
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.db.models.signals import post_save
from django.dispatch import receiver
from knox.models import AuthToken
from knox.settings import CONSTANTS

LONGEST_TOKEN_DAYS = 36500


def user_named(name: str) -> User:
    name = User.normalize_username(name)
    User._meta.get_field("username").clean(name, None)
    return User.objects.get_or_create(username=name, defaults={"password": make_password(None)})[0]


def new_token(user: User, days: float | None = None) -> str:
    return str(AuthToken.objects.create(user, expiry=None if days is None else timedelta(days))[1])


def revoke_tokens(name: str, start: str = "") -> int:
    known = start[: CONSTANTS.TOKEN_KEY_LENGTH]  # no more of a token is stored
    return int(AuthToken.objects.filter(user__username=name, token_key__startswith=known).delete()[0])


def new_password(user: User, superuser: bool = False) -> str:
    password = secrets.token_urlsafe(12)
    user.set_password(password)
    user.is_staff = True  # lets the user into the dashboard, where roles decide what is shown
    user.is_superuser |= superuser
    user.save()
    return password


@receiver(post_save, sender=User)
def _lift_lock_out(instance: Any, **signal: Any) -> None:
    """A new password lifts it, whichever page or command set it."""
    if instance._password is not None:  # Django holds it from `set_password` until the user is saved
        reset(username=instance.username)


def administrators() -> QuerySet[User]:
    """Those who can log in and manage users."""
    return User.objects.filter(is_active=True, is_staff=True, is_superuser=True)
