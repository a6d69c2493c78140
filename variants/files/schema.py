"""The JSON Schema of an assignment file, for editors."""

import json

from variants.files.file_model import AssignmentFile


def json_schema() -> str:
    """The schema as JSON text."""
    schema = AssignmentFile.model_json_schema()
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(dialect | schema, indent=2, ensure_ascii=False) + "\n"
