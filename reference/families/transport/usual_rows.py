"""What judging knows of schemes for transport, beyond their named forms."""

from dataclasses import dataclass, replace

from reference.families.family import Method
from reference.families.transport.schemes import OTHER_FORMS
from reference.families.usual_rows import MethodRows
from reference.problems.symbols import t, x
from reference.schemes.scheme import Row


@dataclass(frozen=True)
class TransportRows(MethodRows):
    """With a constant speed, a source that varies in x may be taken along the characteristic."""

    @property
    def forms(self) -> tuple[Method, ...]:
        medium, name = self.problem.media[0], self.method.name
        straight = medium.q == 0 and not (medium.b / medium.c).has(x, t)
        if name not in OTHER_FORMS or not (straight and medium.f.has(x)):
            return (self.method,)
        row = Row("interior", OTHER_FORMS[name](self.problem), name)
        return self.method, replace(self.method, typed=(row,))
