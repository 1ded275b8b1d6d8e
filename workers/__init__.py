"""The Celery workers, the embedded broker, and the supervisor that runs them on one machine."""
