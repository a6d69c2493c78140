"""What a student's program may use. An assignment sets these under `limits`."""

from typing import Annotated, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

#: The upper bounds, a day and a million, only keep a slip of the finger out of the kernel's limits.
Seconds: TypeAlias = Annotated[float, Field(gt=0, le=86_400)]
Amount: TypeAlias = Annotated[int, Field(gt=0, le=2**20)]


class Limits(BaseModel):
    """What a student's program may use."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    #: A sweep in pure Python on the finest grid that a bundled variant needs takes about a second.
    call_cpu_seconds: Seconds = Field(10, description="Processor time for one run of a function.")
    call_wall_seconds: Seconds = Field(30, description="The same, with time asleep added.")
    #: Enough for each of three parts and `exact` to reach the limit of a call.
    submission_cpu_seconds: Seconds = Field(90, description="Processor time for all runs.")
    submission_wall_seconds: Seconds = Field(300, description="The same, with time asleep added.")
    #: Holds a full matrix of 10,000 nodes and its copy. Importing scipy alone takes most of 256.
    memory_mb: int = Field(2048, ge=256, le=2**20, description="Memory, beyond Python and numpy.")
    #: Holds every node of a grid of 1,000 by 1,000, printed on a line of its own.
    output_kb: Amount = Field(65536, description="Printed text, in one run.")
    #: Holds that grid saved as text.
    file_mb: Amount = Field(32, description="The size of any one file that it writes.")
    scratch_mb: Amount = Field(128, description="The size of all files that it writes.")
    threads: Amount = Field(16, description="Threads that it may start.")
