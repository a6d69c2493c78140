"""Marks and reports in the forms that Moodle and Canvas import."""

from reports.lms.filling import FilledGradebook, fill_gradebook
from reports.lms.moodle import feedback_zip

__all__ = ["FilledGradebook", "feedback_zip", "fill_gradebook"]
