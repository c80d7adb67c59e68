name: Tenon
description: Annotates the type errors that a pull request brings, wherever they are. It installs nothing, and needs no token.
inputs:
  path:
    description: The folder to check, from the top of the repository.
    default: .
  since:
    description: The commit to compare with. By default a pull request's base; on other events all errors are shown.
    default: ""
  npm-registry:
    description: Where packages that are not installed come from. Empty for none. A server has its own setting.
    default: https://registry.npmjs.org
  npm-token:
    description: That registry's bearer token.
    default: ""
  server:
    description: The URL of a running Tenon, to ask in place of running one here.
    default: ""
  token:
    description: That server's bearer token.
    default: ""
  jar:
    description: The path of a tenon.jar. With neither this nor a server, the jar is built and cached.
    default: ""
runs:
  using: composite
  steps:
    - name: Name the build
      id: build
      if: inputs.server == '' && inputs.jar == ''
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        echo "key=$(find pom.xml service/pom.xml service/src/main -type f -exec cksum {} + | sort | cksum | tr ' ' -)" >>"$GITHUB_OUTPUT"
    - if: inputs.server == ''
      uses: actions/setup-java@v4
      with: { distribution: temurin, java-version: 17 }
    - if: inputs.server == '' && inputs.jar == ''
      uses: actions/cache@v4
      with: { path: "${{ runner.temp }}/tenon.jar", key: "tenon-${{ steps.build.outputs.key }}" }
    - name: Build Tenon
      if: inputs.server == '' && inputs.jar == ''
      shell: bash
      run: |
        [[ ! -f $RUNNER_TEMP/tenon.jar ]] || exit 0
        cd "$GITHUB_ACTION_PATH"
        mvn --quiet --batch-mode --projects service -Dmaven.test.skip package
        cp service/target/tenon.jar "$RUNNER_TEMP"
    - name: Check types
      shell: bash
      env:
        FOLDER: ${{ inputs.path }}
        SINCE: ${{ inputs.since }}
        TENON_NPM_REGISTRY: ${{ inputs.npm-registry }}
        TENON_NPM_TOKEN: ${{ inputs.npm-token }}
        TENON_SERVER: ${{ inputs.server }}
        TENON_TOKEN: ${{ inputs.token }}
        TENON_JAR: ${{ inputs.jar }}
      run: bash "$GITHUB_ACTION_PATH/scripts/github-check"
