package decision

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/importer/internal/source"
)

const wish = `{"metadata": {"ebd_code": "E_9001", "ebd_name": "E_9001_Wunsch prüfen", "role": "NB", "remark": null,
  "pruefidentifikatoren": [{"pruefidentifikator": "55001"}], "release_information": {"version": "1.0", "original_release_date": "2026-04-01"}},
 "multi_step_instructions": [{"first_step_number_affected": "2", "instruction_text": "Je Wunsch:"}],
 "rows": [
  {"step_number": "1", "description": "Kam er\npünktlich?", "sub_rows": [
   {"check_result": {"result": false, "subsequent_step_number": null}, "result_code": "A01", "note": "Cluster: Ablehnung auf Kopfebene Zu spät\nHinweis: Früher fragen"},
   {"check_result": {"result": true, "subsequent_step_number": "2"}, "result_code": null, "note": null, "ebd_references": ["E_9002", "E_9001"]}]},
  {"step_number": "2", "description": "Farbe nennen.", "sub_rows": [
   {"check_result": {"result": null}, "result_code": "A**", "note": "Hinweis: Eines von:\nA02\trot\nA03\tblau"}]}]}`

func TestRead(t *testing.T) {
	f, err := Read("E_9001.json", []byte(wish))
	if err != nil {
		t.Fatal(err)
	}
	want := []ebd.Step{
		{Number: "1", Question: "Kam er pünktlich?", Outcomes: []ebd.Outcome{
			{Answer: ebd.No, Code: "A01", Cluster: "Ablehnung auf Kopfebene", Meaning: "Zu spät", Hint: "Früher fragen"}, {Answer: ebd.Yes, Next: "2"},
		}},
		{Number: "2", Question: "Farbe nennen.", Preface: "Je Wunsch:", Outcomes: []ebd.Outcome{{Code: "A02", Meaning: "rot"}, {Code: "A03", Meaning: "blau"}}},
	}
	if tree := f.Trees[0]; !reflect.DeepEqual(tree.Steps, want) || tree.Title != "Wunsch prüfen" || strings.Join(tree.Refers, " ") != "E_9002" {
		t.Errorf("read %+v", tree)
	}
}

func TestBadInput(t *testing.T) {
	for input, want := range map[string]string{
		wish[:200]: "not readable JSON",
		strings.Replace(wish, `"E_9001"`, `"../E_9001"`, 1):                 "../E_9001",
		strings.Replace(wish, `"A01"`, `"<a>"`, 1):                          "Step 1",
		strings.Replace(wish, `"step_number": "2"`, `"step_number": ""`, 1): "no valid number",
	} {
		if _, err := Read("a.json", []byte(input)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
	if _, err := Read("a.json", []byte(`{"lines": []}`)); !errors.Is(err, source.ErrForeign) {
		t.Errorf("another JSON file gave %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(wish))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read("a.json", data)
		if err != nil || file.Companion {
			return
		}
		file.Trees[0].Edition = "FV2610"
		if back, err := ebd.Read(file.Trees[0].File(), file.Trees[0].Markdown()); err != nil || !reflect.DeepEqual(back.Steps, file.Trees[0].Steps) {
			t.Errorf("wrote %+v\nand read %+v, error %v", file.Trees[0], back, err)
		}
	})
}
