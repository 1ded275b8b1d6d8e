"""The dashboard's pages for jobs and results. Importing them registers them."""

from assessments.admin import assessments, results

__all__ = ["assessments", "results"]
