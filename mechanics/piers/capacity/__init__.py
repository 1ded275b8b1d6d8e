"""What a pier can take: where it fails on its envelope, and how far it may be pushed."""
