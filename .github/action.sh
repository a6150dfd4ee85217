#!/bin/bash
# The last step of action.yml, which passes its inputs as INPUT_… variables.
set -euo pipefail
ahbcheck=$RUNNER_TEMP/ahbcheck-bin/ahbcheck
export AHBCHECK_HOME=$RUNNER_TEMP/ahbcheck-home

flags=()
for name in fail-on baseline facts books edition now lang; do
	variable=INPUT_$(tr 'a-z-' 'A-Z_' <<<"$name")
	[ -z "${!variable:-}" ] || flags+=("--$name=${!variable}")
done

files=()
while read -r line; do
	line=${line%$'\r'}
	if [ -e "$line" ]; then
		files+=("$line")
	elif [ -n "$line" ]; then
		# Expand the pattern, but do not split it at blanks. One without a match stays, and is named as missing.
		IFS=$'\n'
		# shellcheck disable=SC2206
		files+=($line)
		unset IFS
	fi
done <<<"${INPUT_FILES:-}"

if [ "${INPUT_UPDATE:-}" = true ]; then
	"$ahbcheck" update ${INPUT_EDITION:+"--edition=$INPUT_EDITION"} ||
		echo "::warning::ahbcheck update did not get everything; the books at hand are used"
fi

status=0
"$ahbcheck" validate --format github ${flags[@]+"${flags[@]}"} -- ${files[@]+"${files[@]}"} || status=$?
# Indented, the messages' text is a block of code, and never Markdown.
if [ "$status" != 2 ]; then
	{ "$ahbcheck" validate --summary ${flags[@]+"${flags[@]}"} -- "${files[@]}" || true; } | sed 's/^/    /' >>"$GITHUB_STEP_SUMMARY"
fi
exit "$status"
