packages:
  - generator
  - packages/*

allowBuilds:
  esbuild: false
