"""The hash by which a result is tied to what it was calculated from."""

import hashlib
import json


def input_hash(inputs: object) -> str:
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()
