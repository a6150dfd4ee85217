package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	o := options{progress: os.Stderr}
	flag.StringVar(&o.out, "out", "dist", "the `folder` of the site")
	flag.StringVar(&o.wasm, "wasm", "", "the validator, built from app/wasm; without this `file` the page cannot check")
	flag.StringVar(&o.leanWASM, "wasm-lean", "", "the same, built with the tag \"lean\"; the page gives its first verdict with this `file`")
	flag.BoolVar(&o.plainEngine, "plain-engine", os.Getenv("AHBCHECK_PLAIN_ENGINE") != "", "do not rewrite the WASM files; so does setting AHBCHECK_PLAIN_ENGINE")
	flag.Func("books", "a `folder` of imported books to include; may be repeated", func(dir string) error {
		o.books = append(o.books, dir)
		return nil
	})
	flag.BoolVar(&o.downloaded, "downloaded", false, `include the books that "ahbcheck update" has downloaded`)
	address := flag.String("serve", "", "serve the site at this `address` instead of building it")
	flag.Parse()

	var err error
	switch {
	case flag.NArg() > 0:
		err = fmt.Errorf("unexpected argument %q; name folders of books with --books", flag.Arg(0))
	case *address != "":
		err = serve(*address, o.out)
	default:
		err = build(o)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
