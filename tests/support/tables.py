"""Reading a load table in one call, and a frame program's export."""

from prontuario.checks import find_kind
from prontuario.jobs.steps import finish
from prontuario.load_tables.field import job_rows, table_of, wanted_by
from prontuario.spreadsheets import TableReading, open_table
from tests.support.cases import EXAMPLES, LECTURE_BEAM

EXPORT = (
    "TABLE:  Element Forces - Frames\n"
    "Frame\tStation\tOutputCase\tP\tV2\tM2\tM3\n"
    "Text\tm\tText\tdaN\tdaN\tdaN-m\tdaN-m\n"
    "1\t0\tSLU 1\t-50000\t1000\t1000\t12050\n"
    "1\t3\tSLU 2\t10000\t1000\t-2500\t20000\n"
)
EXPORT_ROWS = [
    {"name": "1, SLU 1, 0 m (#4)", "member": "1", "case": "SLU 1", "x": 0, "N": 500, "My": 120.5, "Mz": -10},
    {"name": "1, SLU 2, 3 m (#5)", "member": "1", "case": "SLU 2", "x": 3, "N": -100, "My": 200, "Mz": 25},
]
EXPORT_CHOICES = {"sign.N": "-", "column.My": "#7", "sign.My": "+", "column.Mz": "#6", "sign.Mz": "-"}

ETABS = """TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m
L2,C4,11,ULS1,Combination,0,-310,21,2,0.5,4,35,11-1,0
L2,C4,11,ULS1,Combination,3,-298,21,2,0.5,-3,-28,11-1,3
L1,C4,12,ULS1,Combination,0,-640,9,1,0,2,16,12-1,0
L1,C19,13,ULS1,Combination,0,-3400,150,13,0,22,260,13-1,0
"""
STAAD = """Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm
4,9 ULS,2,900,10,1,0.5,3,20
,,6,-888,-10,-1,-0.5,-7,12
"""
ROBOT = """Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm);Length (m);VY (cm);VZ (cm)
3/ 5/ 8 (C);20,0;1,5;450,0;0,2;40,0;0,5;0,4;7,5;15,0
3/ 6/ 8 (C);20,0;1,5;446,0;0,2;-35,0;-0,1;0,4;7,5;15,0
"""
SAF = """Result on,Member,Result for,Load case,Load combination,Section at [m],Index,N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]
On beam,Tie4,Load combination,,ULS3,0.0,1,480,0,20,1,110,0
On beam,Tie4,Load case,Wind,,2.0,2,48,0,0,0,15,0
"""  # noqa: E501
MIDAS = """Elem\tLoad\tPart\tAxial (kN)\tShear-y (kN)\tShear-z (kN)\tTorsion (kN*m)\tMoment-y (kN*m)\tMoment-z (kN*m)
7\tcLCB1\tI[3]\t-50\t1\t2\t3\t4\t5
7\tcLCB1\t2/4\t-50\t1\t2\t3\t6\t5
7\tcLCB1\tJ[4]\t-50\t1\t2\t3\t8\t5
"""


def read_table(content, choices=(), kind="rc.section"):
    book = finish(open_table(content.encode() if isinstance(content, str) else content))
    table = table_of(find_kind(kind).input)
    reading = finish(TableReading(book, wanted_by(table), dict(choices)).read())
    reading.table = table
    return reading


def rows_of(reading):
    assert reading.loads, reading.problems + reading.questions
    return job_rows(reading.loads, reading.table)


def said(remarks):
    return " | ".join(remark.text.show("en") for remark in remarks)


def job_with(kind="rc.section", **inputs):
    """The page's example, with these actions or `loads` in place of its own."""
    actions = table_of(find_kind(kind).input).replaced
    job = LECTURE_BEAM if kind == "rc.section" else EXAMPLES[kind]
    kept = {key: value for key, value in job["input"].items() if key not in actions}
    return job | {"input": kept | inputs}


NAMES = ['<img src=x onerror="document.body.dataset.ran=1">', "=SUM(A1,B1)", "B3", "T9"]
_FORCES = [(-100, 50, 20), (-100, 260, 20), (-400, 30, 500), (60, 0, 0)]
# Four members at two stations. The second is too much for the beam below, and the third for its web.
MODEL = "Frame\tSection\tStation\tOutputCase\tP\tV2\tM3\n\t\tm\t\tkN\tkN\tkNm\n" + "".join(
    f"{name}\t{'HEA200' if name == 'T9' else 'R30x50'}\t{x}\tULS\t{P}\t{V}\t{M * share}\n"
    for name, (P, M, V) in zip(NAMES, _FORCES, strict=True)
    for x, share in ((0, 0.5), (4, 1))
)


def project(*checks, **details):
    return {"format": "prontuario/1", "project": {"name": "Hall", **details}, "checks": list(checks)}
