packages:
  - packages/*
catalog:
  leaf: ^1.0.0
