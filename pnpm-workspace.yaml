packages:
  - packages/*
  - bench
  - examples/services
  - scripts
  - tests

# The root package is what users install, so it stays free of test tools.
catalog:
  esbuild: ^0.27.0
  fast-check: ^4.11.0
  piscina: ^5.4.0
  redis: ^6.4.0
  tinypool: ^2.2.0
  vitest: ^4.1.12
  web-vitals: ^6.2.3

# The tests also need an Express 5 whose router does not keep its mount paths.
overrides:
  express@5.1.0>router: 2.2.0

# The root names redis as an optional peer, which only its users install.
autoInstallPeers: false

# Its binary comes as an optional dependency; the install script only verifies it.
ignoredBuiltDependencies:
  - esbuild
