# Copy this to .github/workflows/, and name the repository and the tag from which you take Tenon. It annotates the type
# errors that a pull request brings. It writes nothing and has no secret, so it works for forks too.
name: Types
on: pull_request
permissions:
  contents: read
jobs:
  tenon:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: your-organization/tenon@v0.1.0
