"""Sign-off: one user marks an assessment as prepared, and another as checked."""

from typing import cast

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction

from assessments import runs
from assessments.jobs.submission import WrongState
from assessments.models import Assessment, Signature
from projects import audit
from projects.access import Role, Visitor


@transaction.atomic
def sign(job: Assessment, user: Visitor, stage: str) -> None:
    signatures = _locked(job)
    if (hashes := runs.sealed(job)) is None:
        raise WrongState("An assessment can be signed once every member has its result.")
    if stage in signatures:
        raise WrongState("That stage is signed already.")
    if stage == "checked" and "prepared" not in signatures:
        raise WrongState("An assessment is marked as prepared before it is checked.")
    if stage == "checked" and signatures["prepared"].user_id == user.pk:
        raise WrongState("Whoever prepared an assessment cannot also check it.")
    signer = cast(User, user)
    signature = job.signatures.create(
        stage=stage,
        user=signer,
        name=signer.get_full_name() or signer.get_username(),
        **hashes._asdict(),
    )
    changes = {stage: signature.name, **hashes._asdict()}
    audit.note(job.project_id, "signed", job, job.title, audit.between({}, changes))


@transaction.atomic
def withdraw(job: Assessment, user: Visitor, stage: str) -> None:
    signatures = _locked(job)
    if stage not in signatures:
        raise WrongState("That stage is not signed.")
    if not may_withdraw(signatures[stage], user):
        raise PermissionDenied("Only whoever signed, or an owner, can withdraw a signature.")
    if stage == "prepared" and "checked" in signatures:
        raise WrongState("The checker's signature must be withdrawn first.")
    audit.note(job.project_id, "withdrawn", job, job.title, {stage: (signatures[stage].name, None)})
    signatures[stage].delete()


def may_withdraw(signature: Signature, user: Visitor) -> bool:
    return signature.user_id == user.pk or signature.assessment.allows(user, Role.OWNER)


def _locked(job: Assessment) -> dict[str, Signature]:
    job.locked()
    return {signature.stage: signature for signature in Signature.objects.filter(assessment=job)}
