"""What stands between a connection and Django, so that no client can hold the threads that do the work."""
