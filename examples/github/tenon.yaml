# Copy this to .github/workflows/. It annotates the lines that a pull request changes, and puts the changes to the API in
# the job's summary. Set the repository variable TENON_JAR_URL to where you keep tenon.jar. To use a running service
# in place of the runner's processors, also set the variable TENON_SERVER and the secret TENON_TOKEN.
name: Types
on: pull_request
permissions:
  contents: read
jobs:
  tenon:
    runs-on: ubuntu-latest
    env:
      TENON_SERVER: ${{ vars.TENON_SERVER }}
      TENON_TOKEN: ${{ secrets.TENON_TOKEN }}
    defaults:
      run: { shell: bash }
    steps:
      # The checkout is the merge commit, whose first parent is the target branch.
      - uses: actions/checkout@v4
        with: { fetch-depth: 2 }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - name: Fetch Tenon
        env:
          URL: ${{ vars.TENON_JAR_URL }}
        run: curl --fail --silent --show-error --location --output "$RUNNER_TEMP/tenon.jar" "$URL"
      # A TypeScript project installs its dependencies here, so that their declarations are found.
      - name: Annotate the changed lines
        run: git diff HEAD^1 | java -jar "$RUNNER_TEMP/tenon.jar" check src --diff - --format github
      - name: Look for breaking changes
        if: ${{ !cancelled() }}
        run: |
          git worktree add --quiet .before HEAD^1
          java -jar "$RUNNER_TEMP/tenon.jar" compat .before/src src --skip-tags internal --format markdown >> "$GITHUB_STEP_SUMMARY"
