"""Settings, URLs, start-up checks and the `pierwise` command."""

import gc

# Imports, uploads and page layouts make millions of objects, and by default every 700 start a search.
gc.set_threshold(50_000, 2, 2)
