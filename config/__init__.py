"""Settings, URLs, start-up checks and the `pierwise` command."""
