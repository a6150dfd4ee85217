//go:build !js

package main

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"slices"
	"strings"
	"testing"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/testdata/testenv"
)

// asZip64 moves the figures of a zip's end record into that of Zip64 (PKWARE's APPNOTE, 4.3.14 to 4.3.16).
func asZip64(archive []byte) []byte {
	le, at := binary.LittleEndian, len(archive)-22
	end := archive[at:]
	out := append(slices.Clone(archive[:at]), "PK\x06\x06\x2c\x00\x00\x00\x00\x00\x00\x00\x2d\x00\x2d\x00\x00\x00\x00\x00\x00\x00\x00\x00"...)
	for _, n := range []uint32{uint32(le.Uint16(end[8:])), uint32(le.Uint16(end[10:])), le.Uint32(end[12:]), le.Uint32(end[16:])} {
		out = le.AppendUint64(out, uint64(n))
	}
	out = le.AppendUint32(le.AppendUint64(append(out, "PK\x06\x07\x00\x00\x00\x00"...), uint64(at)), 1)
	return append(out, "PK\x05\x06\x00\x00\x00\x00"+strings.Repeat("\xff", 12)+"\x00\x00"...)
}

func TestThePageUnpacksAndDecodesWhatTheCommandDoes(t *testing.T) {
	valid := example(t, "anforderung")
	p := openPage(t)
	p.paste("<m>" + strings.ReplaceAll(fromLatin1(valid), "'", "&apos;") + "</m>")
	p.waitVerdict("valid")
	p.WaitText("#notice", "als XML/HTML kodiert")
	if got := p.download(); !bytes.Equal(got, valid) {
		t.Errorf("the download is %q", got)
	}

	p.drop(upload{"line-break.gz", append(testenv.Gzip(valid), "\r\n"...)},
		upload{"members.gz", slices.Concat(testenv.Gzip(valid[:100]), testenv.Gzip(valid[100:]))},
		upload{"64.zip", asZip64(zipped(t, upload{"Z\x84hler.txt", valid}))},
		upload{"mail.eml", []byte("Content-Transfer-Encoding: base64\r\n\r\n" + base64.StdEncoding.EncodeToString(testenv.Gzip(valid)))})
	p.WaitText("#files .totals", "5 Gültig")
	p.WaitText("#files", "64.zip/Zähler.txt")
	wantAll(t, "the report", p.report("json"), `"code":"input-decoded"`)
}

func TestAnArchiveSaysSoIfTheFullEngineIsMissing(t *testing.T) {
	p := &page{browsertest.NewTab(t), t, browsertest.Serve(t, browsertest.Site(t))}
	p.Go(p.server.URL)
	full := p.fullEngine()
	p.server.Break(func(path string) bool { return path == full })
	p.drop(upload{"a.gz", testenv.Gzip(example(t, "anforderung"))})
	p.waitVerdict("none")
	p.WaitText("#verdict", "der Archive entpackt")
}
