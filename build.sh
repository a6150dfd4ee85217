#!/bin/sh
# Builds, serves, tests and packages ahbcheck. It needs Go alone; fetch needs git too.
set -eu

usage() {
	cat <<'END'
./build.sh start                   get the current rule books if the network allows, build, and serve
./build.sh                         build the site (dist/) and the command (bin/ahbcheck)
./build.sh serve                   build, then serve the site on localhost:8080 (PORT sets the port)
./build.sh [serve] --import SRC…   the same, with the rule books in these files and folders too
./build.sh fetch                   clone the public mirrors with git; later builds include them
./build.sh test [FLAGS…]           run all tests; the flags go to "go test"
./build.sh bench                   measure speed, memory and size against their targets
./build.sh package                 build, then write the release archives to build/release/

All builds but that of "package" include the books that "start" or "ahbcheck update" has downloaded.
END
}

fail() {
	printf 'build.sh: %s\n' "$1" >&2
	exit 2
}

step() { printf '== %s\n' "$1" >&2; }

# absolute PATH: a path is named as from the folder in which the user stands.
absolute() {
	case $1 in '' | /* | ?:*) printf %s "$1" ;; *) printf %s "$called_in/$1" ;; esac
}

# build SRC…
build() {
	for source; do
		shift
		source=$(absolute "$source")
		[ -e "$source" ] || fail "--import: no such file or folder: $source"
		set -- "$@" "$source"
	done
	if [ -d sources ]; then set -- "$@" sources; fi

	step "the command: $command"
	go build -trimpath -o "$command" ./app/ahbcheck

	if [ "$task" = start ]; then
		step "the current rule books"
		"$command" update || step "warning: going on with the books at hand"
	fi

	# Books of an earlier --import must not linger in a build that does not name them.
	rm -rf build/books
	if [ $# -gt 0 ]; then
		step "imported rule books: build/books/"
		if ! "$command" import "$@" --out build/books; then
			[ -d build/books ] || fail "none of the sources could be imported"
			step "warning: the sources named above are left out"
		fi
		set -- --books build/books
	fi
	"$command" books --verify "$@"

	step "the site: dist/"
	for engine in lean full; do
		# shellcheck disable=SC2046 # one flag a line
		GOOS=js GOARCH=wasm go build -trimpath -buildvcs=false -ldflags='-s -w' -tags $engine \
			$(grep '^-' app/wasm/flags.txt) -o build/$engine.wasm ./app/wasm
	done
	go run ./app/site --out dist --downloaded --wasm build/full.wasm --wasm-lean build/lean.wasm "$@"
}

called_in=$PWD
cd "$(dirname "$0")"
task=build
case ${1:-} in
-h | --help | help) usage && exit ;;
'' | --import) ;;
*) task=$1 && shift ;;
esac
command -v go >/dev/null || fail "Go is not installed; ahbcheck needs $(grep '^go ' go.mod) or later"
command=bin/ahbcheck$(go env GOEXE)

AHBCHECK_HOME=$(absolute "${AHBCHECK_HOME:-}")
AHBCHECK_SOURCES=$(absolute "${AHBCHECK_SOURCES:-}")
# A release must not depend on what its builder has downloaded.
if [ "$task" = package ]; then AHBCHECK_HOME=$PWD/build/no-home; fi
export AHBCHECK_HOME AHBCHECK_SOURCES
# The command ends in good order after Ctrl-C, and some shells would then go on.
trap 'exit 130' INT

case $task in
build | start | serve | package)
	if [ $# -gt 0 ]; then
		[ "$1" = --import ] || fail "unexpected argument: $1 (see ./build.sh --help)"
		shift
		[ $# -gt 0 ] || fail "--import needs files or folders"
	fi
	build "$@"
	;;
fetch) go run ./app/tools/fetch "$@" ;;
# The page's tests take longest and mostly wait, so they start first, beside two others. "./..." passes over testdata.
# Collecting garbage less often saves the heavy tests a quarter of their time.
test) GOGC=${GOGC:-300} go test -timeout 45m -p 3 "$@" ./app/wasm ./... ./testdata/testenv/... ;;
bench) go test ./app/tools/bench -run "^$" -bench Targets -benchtime 1x -timeout 30m "$@" ;;
*) fail "unknown task: $task (see ./build.sh --help)" ;;
esac

case $task in
start | serve)
	# Not "go run": it would leave the server behind when it is ended.
	go build -o build/site ./app/site
	exec build/site --out dist --serve "localhost:${PORT:-8080}"
	;;
package)
	step "the archives: build/release/"
	version=${VERSION:-$(git describe --tags --always --dirty 2>/dev/null || echo devel)}
	go run ./app/tools/release --version "$version" --site dist --out build/release
	;;
esac
