"""What a student's program may use. An assignment sets these under `limits`."""

from pydantic import BaseModel, ConfigDict, PositiveFloat, PositiveInt


class Limits(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    call_cpu_seconds: PositiveFloat = 10
    call_wall_seconds: PositiveFloat = 30
    submission_cpu_seconds: PositiveFloat = 90
    submission_wall_seconds: PositiveFloat = 300
    memory_mb: PositiveInt = 2048
    output_kb: PositiveInt = 65536
    file_mb: PositiveInt = 32
    scratch_mb: PositiveInt = 128
    threads: PositiveInt = 16
