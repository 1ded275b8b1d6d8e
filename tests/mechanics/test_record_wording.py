"""What a record's titles and headers say of its unit, its sensor and its columns."""

import time

import pytest
from pytest import approx

from mechanics import InvalidInput, read_motion
from tests.motions import FORMULA, PGA, TIMES, esm, jma, knet, peer, two_columns

G = 980.665
HEADER = "Time (s),Acc (gal)"


def table(words, *sizes, between=",", mark=".", encoding="utf-8"):
    """A column of times, and one of the motion in a unit of each size, in cm/s²."""
    rows = [
        between.join(f"{cell:.7g}".replace(".", mark) for cell in (t, *(a / size for size in sizes or [1])))
        for t, a in zip(TIMES, FORMULA, strict=True)
    ]
    return "\n".join([words, *rows]).encode(encoding)


def event(line):
    return peer().replace(b"Nowhere, 1/1/2000, Station, 090", line.encode())


def pga(content, **options):
    return read_motion(content, "a", **options).pga


def refusal(content, **options):
    with pytest.raises(InvalidInput) as refused:
        read_motion(content, "a", **options)
    return refused.value.problems[0].message


OWN_UNITS = {
    "Time (s),Acc (m/s²)": 100,
    "t,a [m s^-2]": 100,
    "t,a (m·s⁻²)": 100,
    "time_s,acc_m_s2": 100,
    "time_s,acc_g": G,
    "Time/s,Acc/g": G,
    "TIME,ACC G": G,
    "Time,Acceleration in g": G,
    "Time,Acc\ns,g": G,
    "Time,Acc\n(sec),(cm/sec/sec)\n---,---": 1,
    "Time,Acc\n,m/s2": 100,
    "Time (s)  Acc (in/s2)": 2.54,
    "時間（秒）,加速度（ガル）": 1,
    "時刻,加速度【㎨】": 100,
    "Time,Site G (m/s2)": 100,
    "Time,Kobe 0.61g (m/s2)": 100,
    "Time,Kobe x1.2 (gal)": 1,
    "Time,Kobe 140 (g)": G,
    "Time,Ground motion g": G,
    "Time,Wave (G)": G,
    "Time,AccG": G,
    "Time,ug (m/s2)": 100,
    "Time,u (g)": G,
    "Time,Acc (metres per second squared)": 100,
    "Elapsed,Acc (g)": G,
    "Time,Acc (g/10)": G / 10,
    "Time,Acc (%g)": G / 100,
    "Time,Acc (% of g)": G / 100,
    "Time,Acc (mg)": G / 1000,
    "Time,Acc (milli-g)": G / 1000,
    "Unit: g": G,
    "# Units = m/s2": 100,
    "単位：gal": 1,
    "加速度の単位はG": G,
    "Time in s and acceleration in g": G,
    "Acceleration time history (g)": G,
}


@pytest.mark.parametrize("unit", [None, "mm/s2"])
@pytest.mark.parametrize(("words", "size"), OWN_UNITS.items())
def test_a_header_or_a_declaration_gives_the_unit(words, size, unit):
    assert pga(table(words, size), unit=unit) == approx(PGA)


NOT_OF_THE_DATA = [
    "Design wave, peak 600 gal",
    "PGA = 0.61 g",
    "PGA=0.61g, PGV=80 cm/s, PGD=20 cm",
    "PGA (g): 0.61",
    "PGA (g),0.61",
    "Max. Acc. (gal) 600",
    "Scaled to 600 (gal)",
    "Scaled to 0.1 g",
    "peak 6.0x10^2 gal",
    "Kobe_600gal",
    "最大加速度 600gal",
    "最大加速度（gal）：600",
    "600ガルに調整",
    "Vs30 = 350 m/s",
    "Shear wave velocity 350 m/s",
    "最大速度 80 kine",
    "g = 9.81 m/s2",
    "Converted from g",
    "Site G",
    "Site (G)",
    "Wave G",
    "Distance in m",
    "Return period 475 years",
    "G地点",
    "Bridge G-3, e.g. pier 2",
    "Prepared by G. Smith, USGS",
    "Sampling rate: 100 Hz",
    "Scale factor 1.2",
    "Matched to the target spectrum",
    "目標スペクトルに適合",
    "長周期地震動",
    "Time step,0.01",
    "Time history, Site G",
    "NPTS= 1001, DT= .01 SEC",
]


@pytest.mark.parametrize("title", NOT_OF_THE_DATA)
def test_a_figure_or_a_name_in_a_title_is_no_unit(title):
    assert pga(table(f"{title}\nTime (s),Acc (m/s2)", 100), unit="g") == approx(PGA)
    assert pga(table(title, 100), unit="m/s2") == approx(PGA)
    assert "names no unit" in refusal(table(title, 100))


@pytest.mark.parametrize(
    "line",
    [
        "ACCELERATION IN G",
        "ACCELERATION (G)",
        "ACCELERATION TIME HISTORY IN UNITS OF G,  PGA=   .61 G, PGV= 80.1 CM/SEC, PGD= 20 CM",
        "PEAK 600 GAL. ACCELERATION IN UNITS OF G",
        "UNITED STATES, PEAK 600 GAL\nUNITS: G",
        "加速度 単位：G",
    ],
)
def test_the_same_holds_for_an_at2(line):
    assert pga(peer(quantity=line), unit="gal") == approx(PGA)


def test_a_fraction_of_g_is_converted_in_every_format_that_names_its_unit():
    assert pga(peer(quantity="ACCELERATION IN UNITS OF G/10")) == approx(PGA / 10)
    assert pga(esm(UNITS="mg")) == approx(PGA * G / 1000)
    assert pga(jma().replace(b"gal(cm/s/s)", b"mg"), component="NS") == approx(PGA * G / 1000, rel=1e-5)
    assert pga(knet().replace(b"3920(gal)", b"39.2(m/s2)")) == approx(pga(knet()))


def test_a_scale_that_would_convert_a_fraction_again_is_refused():
    in_mg = table("Time,Acc (mg)", G / 1000)
    assert "convert it again" in refusal(in_mg, unit="g", scale=0.001)
    assert pga(in_mg, scale=0.5) == approx(PGA / 2)


@pytest.mark.parametrize(
    ("title", "unit", "size"),
    [
        ("Kobe NS (gal)", "gal", 1),
        ("Kobe NS, g", "g", G),
        ("Kobe 1995 (g)", "g", G),
        ("El Centro 1940 g", "g", G),
        ("KOBE NS G", "g", G),
        ("Kobe M7.3 (g)", "g", G),
        ("Time,PGA (g)", "g", G),
        (f"PGA = {PGA / G:.2f} g", "g", G),  # the numbers bear it out
        (f"最大加速度(gal)：{PGA:.0f}", "gal", 1),
    ],
)
def test_a_unit_that_a_title_mentions_is_used_but_does_not_beat_the_given_one(title, unit, size):
    assert [pga(table(title, size)), pga(table(title, size), unit=unit)] == approx([PGA, PGA])
    assert "A title mentions" in refusal(table(title, size), unit="m/s2")


MULTIPLIED = [
    "Time,Acc (0.001 g)",
    "Time,Acc (0.1g)",
    "Time,Acc (0,001 g)",
    "Time,Acc (g E-3)",
    "Time,Acc (%)",
    "Time,Acc (10^-3 g)",
    "Time,Acc (10⁻³ g)",
    "Time,Acc (1e-3 g)",
    "Time,Acc (x10^-3 g)",
    "Time,Acc (g x10^-3)",
    "Time,Acc (gx1000)",
    "Time,Acc (g) ×10⁻³",
    "Time,Acc x 1000 (g)",
    "Time,Acc*100 (m/s2)",
    "Time,Acc (m/s2 x 100)",
    "Time,Acc (gal/100)",
    "Time,Acc (1/100 gal)",
    "Time,Acc (100 gal)",
    "Time,Acc 10^-3 (g)",
    "Time,Acc (x10^-3)",
    "時間,加速度(gal) 100倍",
    "Unit: 0.001 g",
    "単位：0.01gal",
    "Acceleration in 0.1 gal",
    "Values x10^-3\nTime,Acc (g)",
    "Multiply the values by 0.01\nTime,Acc (gal)",
    "Scale factor: 0.01\nTime,Acc (gal)",
    "Acceleration in hundredths of g",
]
VERTICAL = [
    "Vertical component",
    "VERTICAL ACCELERATION",
    "Kobe, Takatori, UP",
    "Kobe, 1/16/1995, Takatori, V",
    "KOBE TAKATORI UP",
    "Kobe U-D",
    "Kobe_UD",
    "Component: Z",
    "Direction,Up",
    "Z component",
    "Channel HNZ",
    "Chan 2: Up",
    "Kobe (Z)",
    "Vertical,acceleration",
    "From RSN1_ABC-UP.AT2",
    "Vertical, horizontals elsewhere",
    "Horizontal and vertical were recorded. This is the vertical",
    "Horizontal distance 10 km, vertical motion",
    "Vertical PGA = 0.3 g",
    "上下動",
    "鉛直成分",
    "成分：ＵＤ",
    "神戸 上下",
]
BOREHOLE = [
    "Borehole record",
    "Downhole sensor, 100 m below the surface",
    "Sensor depth: 100 m",
    "KiK-net IWTH25 EW1",
    "Port Island GL-83m",
    "地中記録",
    "設置深度：100 m",
]
HORIZONTAL_AT_THE_SURFACE = [
    "Station V",
    "Station: V",
    "Upland",
    "Downey",
    "Up-town",
    "Verona",
    "Scaled up",
    "Northridge, 1/17/1994, V, 90",
    "Horizontal and vertical were recorded",
    "One vertical and two horizontal components were recorded",
    "Horizontal component (the vertical component is in another file)",
    "Components: NS, EW, UD",
    "NS component\nPeak vertical 300 gal",
    "Vertical array, surface",
    "Surface and borehole sensors",
    "Garner Valley Downhole Array",
    "Sensor depth: 0 m",
    "Focal depth: 16 km",
    "Wave NS1",
    "水平動と上下動を記録",
    "水平・鉛直の3成分",
    "上下水道局",
    "広島県上下町",
    "地表と地中で観測",
]
REFUSED = [
    *((table(words), "has a multiplier") for words in MULTIPLIED),
    (peer(quantity="ACCELERATION IN UNITS OF 0.001 G"), "has a multiplier"),
    (peer(quantity="ACCELERATION IN UNITS OF G X 10^-3"), "has a multiplier"),
    (esm(UNITS="0.001 g"), "has a multiplier"),
    (jma().replace(b"gal(cm/s/s)", b"gal(x0.01)"), "has a multiplier"),
    *(
        (table(f"Time,Acc ({unit})"), "Not a unit")
        for unit in ("ft/s2", "mgal", "counts", "µg", "centi-g", "g/3")
    ),
    (table("Time,Acc (µg)", encoding="cp1252"), "Not a unit"),
    (table("Unit: g\n" + HEADER), "two units"),
    (table("単位：m/s2\n時間,加速度(gal)"), "two units"),
    (table("Kobe NS (g)\n" + HEADER), "two units"),
    (table("Time,Acc (g)\ns,gal"), "two units"),
    (table(HEADER) + b"\nUnit: g", "two units"),
    (peer(quantity="ACCELERATION IN G\nUNITS: CM/S/S"), "two units"),
    (jma().replace(b"gal(cm/s/s)", b"gal(m/s/s)"), "two units"),
    (b"UNITS: g\n" + esm(), "two units"),
    (table("Time,Acc (cm/s)"), "holds velocities"),
    (table("Unit: kine"), "holds velocities"),
    (table("Peak 600 gal\nTime,Kobe (cm)"), "holds displacements"),
    (b"Matched spectrum\nT (s),Acc (g)\n" + b"".join(b"%.2f,0.5\n" % t for t in TIMES), "holds a spectrum"),
    *((table(f"{title}\n{HEADER}"), "vertical motion") for title in VERTICAL),
    *((peer(quantity=f"{title}\nUNITS OF G"), "vertical motion") for title in VERTICAL),
    *(
        (table(f"Time,{cell} (gal)"), "vertical motion")
        for cell in ("UD", "Acc Z", "az", "Up", "上下", "AccV")
    ),
    *((table("上下動", encoding=encoding), "vertical motion") for encoding in ("cp932", "euc_jp", "utf-16")),
    *(
        (peer(end=end), "vertical motion")
        for end in ("V, (CWB)", "UP, USGS", "00.HNZ", "UD2", "-V", "DWN (CDMG)")
    ),
    (event("Data for El Centro 1940, Vertical Component"), "vertical motion"),
    (knet("UD2"), "vertical motion"),
    (esm(STREAM="HNZ.00"), "vertical motion"),
    *((table(f"{title}\n{HEADER}"), "borehole") for title in BOREHOLE),
    *((peer(quantity=f"{title}\nUNITS OF G"), "borehole") for title in BOREHOLE),
    (table("Time,Borehole NS (gal)"), "borehole"),
    (peer(end="EW1"), "borehole"),
    (event("Nowhere, 1/1/2000, Station (borehole), 90"), "borehole"),
    (knet("NS1"), "borehole"),
    (jma().replace("某市".encode("cp932"), "某市（地中）".encode("cp932")), "borehole"),
    (esm(SENSOR_DEPTH_M="-30"), "borehole"),
    (table("", 1, 1), "no header says which"),
    (table("Time,Kobe (gal),Niigata (gal)", 1, 1), "several columns"),
    (table("", mark=","), "Line 2 has a decimal comma"),
    (table(HEADER, between=";").replace(b"\n0.5;", b"\n0,5;"), "Line 52 has a comma in a number"),
    (peer("NPTS= 1001, DT= 0,01 SEC"), "Line 4 has a decimal comma"),
    (esm().replace(b".", b","), "decimal comma"),
    (esm(SAMPLING_INTERVAL_S="0,01"), "header has a decimal comma"),
    ("\n".join(map(str, FORMULA)).encode(), "no column of times"),
    ("\n".join(f"{a} {a}" for a in FORMULA).encode(), "no column of times"),
    *(
        (table(HEADER).replace(b"\n0,0\n", b"\n%s\n" % row), "Line 2 has something that is not a number")
        for row in (b"0,NaN", b"#N/A,0", b",0")
    ),
    (table(HEADER).replace(b"\n", b",a note\n") + b",a note", "not a number"),
    (table("Time,NS,UD", between=",,"), "header names 3 columns, and the rows have 2"),
    (table("NPTS= 2000, DT= .01 SEC"), "Is it cut short?"),
    (peer("NPTS= 900, DT= .01 SEC"), "has more"),
    (table(HEADER) + b"\nEND\n" + table(HEADER), "Line 1003 does not have 2"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=lambda value: ascii(value[:90]))
def test_a_refusal_names_the_true_cause(content, cause):
    assert cause in refusal(content, unit="gal", component="NS")


@pytest.mark.parametrize("title", HORIZONTAL_AT_THE_SURFACE)
def test_a_title_that_only_sounds_vertical_or_deep_refuses_nothing(title):
    assert pga(table(f"{title}\n{HEADER}")) == approx(PGA)
    assert pga(peer(quantity=f"{title}\nUNITS OF G")) == approx(PGA)


@pytest.mark.parametrize(
    "station", ["V", "Upland", "Downey", "Up-town", "UP", "Vert", "Ud", "G", "Gal", "上下"]
)
def test_a_stations_name_says_nothing(station):
    assert pga(event(f"Nowhere, 1/1/2000, {station}, 90")) == approx(PGA)
    assert pga(event(f"NOWHERE 01/01/00 0000, {station}, N, (CWB)")) == approx(PGA)
    assert pga(esm(STATION_NAME=station, STATION_CODE=station)) == approx(PGA)
    assert pga(jma().replace("某市".encode("cp932"), station.encode("cp932")), component="NS") == approx(
        PGA, rel=1e-5
    )


@pytest.mark.parametrize("depth", ["", "0", "0.0", "1.5", "-999"])
def test_an_esm_sensor_at_the_surface_is_read(depth):
    assert pga(esm(SENSOR_DEPTH_M=depth)) == approx(PGA)


LAYOUTS = {
    "velocity first": table("Time (s),Vel (cm/s),Acc (g),Disp (cm)", 7, G, 9),
    "parted by spaces": table("Time (s) Acc (g) Vel (cm/s)", G, 7, between=" "),
    "a row of units": table("t a v d\ns m/s2 m/s m", 100, 7, 9, between=" "),
    "units in a title": table("Units: gal, cm/s, cm\nTime,Acc,Vel,Disp", 1, 7, 9),
    "in Japanese": table("加速度・速度波形\n時間(s),速度(kine),加速度(gal)", 7, 1, encoding="cp932"),
    "beside the vertical": table("UD is the vertical\nTime,UD (gal),NS (gal)", 7, 1),
    "beside the borehole": table("Time,Borehole (gal),Surface (gal)", 7, 1),
    "commas and semicolons": table("Zeit (s);a (m/s²)", 100, between=";", mark=",", encoding="cp1252"),
    "commas and tabs": table("Time\tAcc (g)\tVel (cm/s)", G, 7, between="\t", mark=","),
    "commas and spaces": table("Time Acc (g)", G, between=" ", mark=","),
    "full-width marks": table(HEADER, between="，", mark="．"),
    "a comma and a space": table(HEADER, between=", "),
    "the step before the count": peer("DT= .01 SEC, NPTS= 1001"),
    "JMA with decimal commas": jma().replace(b",", b";").replace(b".", b","),
}


@pytest.mark.parametrize("content", LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_gives_the_accelerations(content):
    motion = read_motion(content, "a", component="NS")
    assert (motion.step, motion.samples) == (0.01, approx(FORMULA, abs=1e-3))


def test_the_component_chooses_between_columns():
    content = table("Time,NS (gal),EW (gal),UD (gal)", 1, 2, 4)
    east = read_motion(content, "a", component="EW")
    assert (east.name, east.pga) == ("a EW", approx(PGA / 2))
    assert "Choose one" in refusal(content)


@pytest.mark.parametrize("marker", ["*** End Data ***", "END\n\nEOF", "/&", "以上"])
@pytest.mark.parametrize("write", [peer, knet, jma, esm, two_columns])
def test_an_end_marker_changes_nothing(write, marker):
    marked, as_built = (
        read_motion(content, "a", unit="gal", component="NS")
        for content in (write() + b"\n" + marker.encode("cp932"), write())
    )
    assert marked.samples.tolist() == as_built.samples.tolist()


@pytest.mark.parametrize(
    "filler", ["1", "1,", "1.", " ", "\r", "(", "g ", "1 g", "peak ", "UD,", "x1", ";", "㌖"]
)
def test_long_runs_of_one_thing_take_little_time(filler):
    long_line, titles = filler * 300_000, (filler * 300 + "a\n") * 95
    began = time.process_time()
    for words in (long_line, titles):
        for content in (table(words), table(HEADER) + words.encode() + b"x", peer(quantity=words)):
            try:
                assert pga(content, unit="gal") > 0
            except InvalidInput as error:
                assert error.problems
    assert time.process_time() - began < 10
