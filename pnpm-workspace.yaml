packages:
  - packages/*
  - services/*

overrides:
  # Later releases need Node 22.
  light-my-request: 6.6.0

# None of these needs its install script: each ships a binary or a JavaScript fallback.
ignoredBuiltDependencies:
  - cpu-features
  - esbuild
  - protobufjs
  - ssh2
