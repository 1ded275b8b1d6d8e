"""Reads what is printed, and checks a line as an engineer with a calculator would."""

import io
import math
import re

from pypdf import PdfReader

CALCULATOR = {
    "__builtins__": {},
    "min": min,
    "max": max,
    "exp": math.exp,
    "pi": math.pi,
    "sqrt": math.sqrt,
    "sin": lambda degrees: math.sin(degrees * math.pi / 180),
    "cos": lambda degrees: math.cos(degrees * math.pi / 180),
    "tan": lambda degrees: math.tan(degrees * math.pi / 180),
    "cot": lambda degrees: 1 / math.tan(degrees * math.pi / 180),
}
NUMBER = re.compile(r"\d+\.?\d*(?:e[+-]\d+)?")


def evaluate(expression, symbols=None):
    return eval(expression, CALCULATOR, symbols or {})


def agrees(numbers, result):
    """To 0.02 %, or where terms nearly cancel, to what rounding them to five figures can explain."""
    found = evaluate(numbers)
    if math.isclose(found, result, rel_tol=2e-4):
        return True
    nudged = (
        f"{numbers[: n.start()]}({n[0]} * 1.00005){numbers[n.end() :]}" for n in NUMBER.finditer(numbers)
    )
    return abs(found - result) <= sum(abs(evaluate(line) - found) for line in nudged)


def pdf_pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def pdf_text(pdf):
    return " ".join(pdf_pages(pdf))
