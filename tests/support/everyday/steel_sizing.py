"""The profiles that an Italian office keeps at hand, and its rules of thumb for them. Forces in kN and kNm."""

from prontuario.steel.mechanics.catalogue import families, find

FY = {"S235": 235, "S275": 275, "S355": 355}
# The least and the largest depth in everyday use.
_DEPTHS = {"IPE": (120, 450), "HEA": (110, 330), "HEB": (120, 300), "UPN": (100, 260), "L": (50, 120),
           "SHS": (60, 200), "RHS": (80, 250), "CHS": (60, 220), "FL": (50, 150)}  # fmt: skip


def job_of(rnd, kind, inputs):
    return {"kind": f"steel.{kind}", "code": rnd.choice(["NTC2018"] * 8 + ["EN", "EN-IT"]), "input": inputs}


def steel(rnd):
    return rnd.choice(["S235", "S275", "S275", "S275", "S355"])


def pick(rnd, family):
    """A profile's name, and its section."""
    low, high = _DEPTHS[family]
    usual = [p for p in families()[family] if low <= p.sizes[0] <= high]
    if family == "L":
        usual = [p for p in usual if p.sizes[0] == p.sizes[1] and 8 <= p.sizes[0] / p.sizes[2] <= 12]
    name = rnd.choice(usual).name
    return name, find(name).section()


def named(name):
    return {"shape": "catalogue", "name": name}


def share(rnd):
    """Of what the rule of thumb allows: first tries are often too light or too heavy."""
    return rnd.uniform(0.35, 1.3)


def rounded(x):
    return float(f"{x:.2g}")


def squash(section, grade):
    return section.A * FY[grade] / 1050


def plastic(section, grade):
    return section.Wpl_y * FY[grade] / 1.05e6


def strut(section, grade, length):
    """Rankine's formula."""
    slenderness = 1000 * length / (section.principal[1] / section.A) ** 0.5
    return squash(section, grade) / (1 + (slenderness / 85) ** 2 * FY[grade] / 275)


def free_beam(section, grade, length):
    return plastic(section, grade) / (1 + (1000 * length / (40 * section.b)) ** 2 * section.h / section.b / 2) / 1.1


def member(rnd):
    """A family, a profile of it, and a member's inputs that are about right for that profile."""
    use = rnd.choice(["column"] * 3 + ["frame"] * 3 + ["beam"] * 3 + ["floor"] * 2 + ["truss"] * 2 + ["channel"])
    family = rnd.choice(
        {
            "column": ["HEA", "HEA", "HEB", "SHS", "CHS"],
            "frame": ["HEA", "HEB", "HEB"],
            "beam": ["IPE", "IPE", "HEA"],
            "floor": ["IPE"],
            "truss": ["SHS", "CHS", "L", "2L"],
            "channel": ["UPN"],
        }[use]
    )
    name, section = pick(rnd, family.removeprefix("2"))
    grade, used, count = steel(rnd), share(rnd), 1 + (family == "2L")
    if use in ("beam", "floor", "channel"):
        L = round(rnd.uniform(14, 22) * section.h / 1000, 1)
        given = {"L_lt": 0} if use == "floor" else {}
        given["My"] = rounded(used * (plastic(section, grade) if given else free_beam(section, grade, L)))
    else:
        L = round(rnd.uniform(15, 28) * section.b / 1000, 1)
        ends = rnd.choice([{}, {}, {}, {"ends": "fixed-pinned"}, {"ends": "fixed-free"}]) if use != "truss" else {}
        L = round(L * 0.7, 1) if ends.get("ends") == "fixed-free" else L
        N = count * used * strut(section, grade, L * {"fixed-free": 2, "fixed-pinned": 0.7}.get(ends.get("ends"), 1))
        given = ends | {"N": rounded(N)}
        if use == "frame":
            axial = rnd.uniform(0.3, 0.8)
            given |= {"N": rounded(axial * N), "My": rounded((1 - axial) * used * free_beam(section, grade, L))}
            given |= rnd.choice([{}, {"psi_y": 0}])
    return family, "2" * (count - 1) + name, {"steel": grade, "L": L, **given}
