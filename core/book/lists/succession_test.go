package lists_test

import "testing"

func TestAnIncompleteSuccessorEndsTheBindingOfItsEdition(t *testing.T) {
	for head, binding := range map[string]bool{"complete: no": false, "draft: yes": true} {
		shelf := builtIn(file("lists/Artikelnummern_5.7.md",
			"---\nformat: 1\nlist: Artikelnummern\nversion: 5.7\neditions: FV2610\n"+head+"\n---\n\n| Code | Name |\n|---|---|\n| 1 | Neu |\n"))
		list := mustList(t, shelf, "Artikelnummern", "FV2610", "")
		if list.Binding != binding || list.Has([]byte("1")) == binding || !list.Has([]byte("9990001000053")) {
			t.Errorf("beside a version with %q, binding is %t", head, list.Binding)
		}
	}
}
