"""The life of a job. The database holds the truth, and the broker carries only ids."""
