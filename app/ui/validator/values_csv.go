package validator

import (
	"strconv"
	"strings"
	"time"

	"ahbcheck/app/internal/sheet"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/message/series"
)

const sheetDay, sheetMinute = "02.01.2006", "02.01.2006 15:04"

// saveValues writes all series with their gaps. The time in UTC tells apart the hour that occurs twice.
func (a *App) saveValues() {
	var csv sheet.CSV
	csv.Row(strings.Split(a.say(pageValuesHead), "|")...)
	for _, s := range a.doc.values() {
		a.addSeries(&csv, s)
	}
	a.frame.Save = &Download{a.stem(a.file) + "-" + a.say(pageValuesName) + ".csv", "text/csv", csv.Bytes()}
}

func (a *App) addSeries(csv *sheet.CSV, s *series.Series) {
	texts := func(cells ...string) {
		for _, cell := range cells {
			csv.Text(cell)
		}
	}
	begin := func(p series.Period) {
		texts(s.Location, s.Product, sheetTime(series.Moment{At: p.Start, Precision: legaltime.Minute}),
			sheetTime(series.Moment{At: p.End, Precision: legaltime.Minute}), when(p.Start != 0, time.Unix(p.Start, 0).UTC().Format(sheetMinute)))
	}
	gaps, advances := s.Gaps(), advancesOf(s)
	gapsBefore := func(at int64) {
		for ; len(gaps) > 0 && gaps[0].End <= at; gaps = gaps[1:] {
			begin(gaps[0].Period)
			csv.Row("", "", "", a.say(pageGap), "", s.Meter, "", "", "")
		}
	}
	for _, v := range s.Values {
		gapsBefore(v.Start)
		begin(v.Period)
		csv.Number(when(v.Numeric, v.Number.Format('.')))
		texts(s.Unit, v.Kind, a.say(valueKinds[kindOf(v)].one), strconv.Itoa(int(v.Segment)), s.Meter, sheetTime(v.Valid), sheetTime(v.Read))
		advance, known := advances[v.Segment]
		csv.Number(when(known, advance.Format('.')))
		csv.Row()
	}
	gapsBefore(1 << 62)
}

// sheetTime writes German time; a date without a time stays one.
func sheetTime(m series.Moment) string {
	switch t := legaltime.German(time.Unix(m.At, 0)); {
	case m.At == 0:
		return ""
	case m.Precision == legaltime.Day:
		return t.Format(sheetDay)
	default:
		return t.Format(sheetMinute)
	}
}
