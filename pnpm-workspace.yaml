packages:
  - packages/*
  - bench
  - scripts
  - tests

# The root package is what users install, so it stays free of test tools.
catalog:
  fast-check: ^4.11.0
  vitest: ^4.1.12

# Its binary comes as an optional dependency; the install script only verifies it.
ignoredBuiltDependencies:
  - esbuild
