#!/usr/bin/env bash
# Checks one file through a running Tenon:  check.sh FILE
# Exits with 0 if it is clean, 1 if it is not, and 2 if there is no answer.
set -euo pipefail

file=${1:?name a file to check}
path=${file//\\/\\\\}
answer=$(
  {
    printf '{"files": [{"path": "%s", "encoding": "base64", "content": "' "${path//\"/\\\"}"
    base64 <"$file" | tr -d '\r\n'
    printf '"}]}'
  } | curl --silent --show-error --fail-with-body --retry 3 --data-binary @- --write-out '%header{tenon-ok}' \
    ${TENON_TOKEN:+--oauth2-bearer "$TENON_TOKEN"} "${TENON_SERVER:-http://127.0.0.1:8080}/v1/check?format=text"
) || {
  echo "$answer" >&2
  exit 2
}

echo "${answer%$'\n'*}"
[[ $answer == *true ]]
