"""Feedback levels: how much of a record a student may see.

`for_student` is the only way from the instructor's record to the student's. The service, `check`,
`grade` and Gradescope all render what it returns.
"""

from reports.feedback.levels import LEVELS, Level, for_student

__all__ = ["LEVELS", "Level", "for_student"]
