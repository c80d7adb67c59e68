# Include this in .gitlab-ci.yml, and set the variable TENON_JAR_URL to where you keep tenon.jar. The type errors that a
# merge request brings go into its Code Quality report. To ask a running service, also set TENON_SERVER and TENON_TOKEN.
tenon:
  # It has Java, git and curl.
  image: maven:3.9-eclipse-temurin-17
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
    LC_ALL: C.UTF-8
    TENON_NPM_REGISTRY: https://registry.npmjs.org
  script:
    - jar=$(mktemp)
    - curl --fail --silent --show-error --location --output "$jar" "$TENON_JAR_URL"
    # A pipeline of merged results holds the target branch's newer commits too, which are not the request's doing.
    - since=${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}
    - java -jar "$jar" check --since "$since" --format gitlab >gl-code-quality-report.json || java -jar "$jar" check --since "$since"
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
