"""Long checks to run before a release: `./scripts/test tests/release`."""
