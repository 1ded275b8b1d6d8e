"""From the N and mm of a calculation to the figures of a result."""


def rounded(value: float) -> float:
    return float(f"{value:.6g}")


def kn(force: float) -> float:
    return rounded(force / 1e3)


def knm(moment: float) -> float:
    return rounded(moment / 1e6)
