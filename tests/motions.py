"""Made-up ground motions, and their files in each format."""

import numpy as np

from mechanics.earthquakes.ground import checked

TIMES = 0.01 * np.arange(1001)
# In cm/s². OpenSeesPy's answers to it are in the tests.
FORMULA = 600 * np.sin(2 * np.pi * TIMES) * np.sin(np.pi * TIMES / 10) ** 2 * np.exp(-(TIMES - 3) / 5)
PGA = float(np.abs(FORMULA).max())


def noise(seed, step=0.02, pga=500):
    """Ten seconds with most of their power near half a second."""
    count = round(10 / step)
    hertz = np.fft.rfftfreq(count, step)
    samples = np.fft.irfft(
        np.fft.rfft(np.random.RandomState(seed).standard_normal(count)) * hertz / (4 + hertz**2)
    )
    samples *= np.sin(np.linspace(0, np.pi, len(samples))) ** 2
    return checked(f"noise-{seed}", step, pga * samples / np.abs(samples).max())


def _lines(values, each, form):
    return ["".join(map(form, values[i : i + each])) for i in range(0, len(values), each)]


def peer(
    counts="NPTS=  1001, DT= .01000 SEC",
    quantity="ACCELERATION TIME SERIES IN UNITS OF G",
    width=15,
    end="090",
):
    values = _lines(FORMULA / 980.665, 5, lambda value: f"{value:{width}.6E}")
    return "\n".join(
        [
            "PEER NGA STRONG MOTION DATABASE RECORD",
            f"Nowhere, 1/1/2000, Station, {end}",
            quantity,
            counts,
            *values,
        ]
    ).encode()


def knet(direction="N-S", duration=10):
    header = {
        **dict.fromkeys(("Origin Time", "Lat.", "Long.", "Depth. (km)", "Mag.", "Station Code"), "1"),
        **dict.fromkeys(("Station Lat.", "Station Long.", "Station Height(m)", "Record Time"), "1"),
        "Sampling Freq(Hz)": "100Hz",
        "Duration Time(s)": duration,
        "Dir.": direction,
        "Scale Factor": "3920(gal)/6170801",
        "Max. Acc. (gal)": f"{PGA:.3f}",
        "Last Correction": "1",
        "Memo.": "",
    }
    counts = np.round(FORMULA[:1000] * 6170801 / 3920 - 4925).astype(int)
    return "\n".join(
        [*(f"{key:18}{value}" for key, value in header.items()), *_lines(counts, 8, "{:8d} ".format)]
    ).encode()


def jma():
    header = [
        "SITE CODE= 000某市",
        " LAT.= 35.0",
        " LON.= 135.0",
        " SAMPLING RATE= 100Hz",
        " UNIT  = gal(cm/s/s)",
    ]
    rows = [f"{value:.3f},{value / 2:.3f},0.001" for value in FORMULA]
    return "\r\n".join([*header, "INITIAL TIME = 2000 01 01 00 00 00", " NS,EW,UD", *rows]).encode("cp932")


def esm(**changes):
    header = {"EVENT_NAME": "NOWHERE", "SAMPLING_INTERVAL_S": "0.010000", "NDATA": 1001, "STREAM": "HNE"}
    header |= {"UNITS": "cm/s^2", "DATA_TYPE": "ACCELERATION", "USER1": ""} | changes
    return "\n".join(
        [*(f"{key}: {value}" for key, value in header.items()), *map("{:.6f}".format, FORMULA)]
    ).encode()


def two_columns(between=" ", title="", times=TIMES + 29):
    return (
        title + "\n".join(f"{t:.2f}{between}{value:.4f}" for t, value in zip(times, FORMULA, strict=True))
    ).encode()
