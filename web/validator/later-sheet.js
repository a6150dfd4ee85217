// Asks for a CSV file of measured values, and gives it to the engine; see values_sheet.go in app/ui/validator.
import { travel, whenArrived } from "./editor.js";
import { action } from "./link.js";
import { around, page } from "./page.js";

const picker = Object.assign(document.createElement("input"), { id: "sheet-picker", type: "file", accept: ".csv,.tsv,.txt", hidden: true });
page.append(picker);

page.addEventListener("click", (event) => {
  if (around(event, "#pick-sheet")) picker.click();
});

picker.addEventListener("change", () => {
  const file = picker.files?.[0];
  if (!file) return;
  // In Base64, since only the engine can tell the file's encoding.
  const reader = new FileReader();
  reader.onloadend = () => whenArrived(() => travel(action("sheet", file.name, String(reader.result).split(",")[1] ?? "")));
  reader.readAsDataURL(file);
  picker.value = "";
});
