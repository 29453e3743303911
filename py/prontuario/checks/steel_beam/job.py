"""A job's beam in any section, and the choice of that section from a family."""

from functools import cached_property, partial

from prontuario.checks.steel_beam.doubts import doubts_of
from prontuario.checks.steel_beam.inputs import read_details
from prontuario.codes import Code
from prontuario.inputs.beams import read_beam, read_loads
from prontuario.inputs.steel import read_steel
from prontuario.inputs.steel.families import Profiles
from prontuario.jobs import Kind, Values
from prontuario.jobs.assumptions import check, retyped, worst_readings
from prontuario.steel.mechanics.members.families import area
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.beams.selection import Bounds, lightest_beam, trial
from prontuario.steel.verifications.beams.verification import screen
from prontuario.steel.verifications.subjects.beam import SteelBeam
from prontuario.text import T
from prontuario.working import Result, passes
from prontuario.working.doubts import at_worst


def in_place_of_family(section: dict[str, object]) -> dict[str, object]:
    """The changes that give a job this section."""
    return {f"input.{key}": None for key in ("family", "made", "count", "gap")} | {"input.section": section}


class BeamJob:
    def __init__(self, v: Values, code: Code, r: Result) -> None:
        self.v, self.code = v, code
        r.w.heading(T("Loads", "Carichi"))
        self.beam = read_beam(v)
        self.loads, self.details = read_loads(v, self.beam, r), read_details(v, self.beam)
        self.doubts = partial(doubts_of, v)
        self._bounds: Bounds | None = None

    @property
    def may_overturn(self) -> bool:
        """No profile mends that, so the search leaves it out."""
        return bool(self.beam.overhangs) or self.beam.anchored is False

    def made_of(self, section: Section) -> SteelBeam:
        steel = read_steel(self.v, self.code, section.thickest)
        return SteelBeam(self.beam, self.loads, self.v.flag("self_weight"), self.details, self.code, section, steel)

    def trial(self, section: Section, *, whole: bool = False) -> Result:
        return trial(self.made_of(section), self.doubts, whole=whole)

    def fails_in(self, section: Section) -> bool:
        subject = self.made_of(section)
        self._bounds = self._bounds or Bounds(subject)
        if self._bounds.rule_out(section.A, section.Iy, subject.steel.fy):
            return True
        screen(result := Result(), subject)
        return result.status == "fail"


class Search:
    """The lightest profile that passes under the worse reading of all that the job leaves out.

    `hopeful` is the lightest that does not fail as typed. `index` is the one to show, whether it passes or not.
    """

    def __init__(self, kind: Kind, job: BeamJob) -> None:
        self.kind, self.job, self.family = kind, job, Profiles(job.v, job.code)
        family, profiles = self.family, self.family.profiles
        sizes = [(family.count * area(profile, family.made), max(profile.sizes)) for profile in profiles]
        passing, self.hopeful = lightest_beam(sizes, self.candidate, self._status)
        self.passes = passing is not None
        self.index = len(profiles) - 1 if self.hopeful is None else self.hopeful if passing is None else passing

    def candidate(self, index: int) -> SteelBeam:
        return self.job.made_of(self.family.section(index))

    @cached_property
    def _worse(self) -> list[BeamJob]:
        v, code = self.job.v, self.job.code
        readings = worst_readings(self.kind, v, code, Result())
        return [BeamJob(*retyped(self.kind, v, code, changes), Result()) for changes in readings]

    def _stands(self, section: Section) -> bool:
        return all(job.trial(section).status == "pass" for job in self._worse)

    def _status(self, index: int, only_a_pass: bool) -> str:
        section = self.family.section(index)
        if only_a_pass:
            # One that passes survives all its doubts at once, and most of the others are seen off by that one trial.
            job = self._worse[-1] if self._worse else self.job
            subject = job.made_of(section)
            if (doubts := job.doubts(subject)) and not passes(at_worst(subject, doubts), screen):
                return "fail"
        status = self.job.trial(section).status
        return "incomplete" if status == "pass" and not self._stands(section) else status

    def result_of(self, index: int, *, whole: bool = False) -> Result:
        """With the questions that this profile leaves open."""
        section = self.family.section(index)
        result = self.job.trial(section, whole=whole)
        if result.status == "pass" and not self._stands(section):
            given = in_place_of_family(self.family.as_typed(section))
            check(self.kind, *retyped(self.kind, self.job.v, self.job.code, given), result := Result())
        return result
