"""Users and their credentials. Tokens and passwords are stored hashed, so each is shown only once."""

import secrets

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from knox.models import AuthToken


def user_named(name: str) -> User:
    name = User.normalize_username(name)
    User._meta.get_field("username").clean(name, None)
    return User.objects.get_or_create(username=name, defaults={"password": make_password(None)})[0]


def new_token(user: User) -> str:
    return str(AuthToken.objects.create(user)[1])


def new_password(user: User, superuser: bool = False) -> str:
    password = secrets.token_urlsafe(12)
    user.set_password(password)
    user.is_staff = True  # lets the user into the dashboard, where roles decide what is shown
    user.is_superuser |= superuser
    user.save()
    return password
