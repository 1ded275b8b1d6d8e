"""What the pages of `projects` show of assessments, which that package cannot import."""
