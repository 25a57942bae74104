packages:
  - packages/*
  - examples/*
  - test/sites/*

allowBuilds:
  node: true
  esbuild: false
