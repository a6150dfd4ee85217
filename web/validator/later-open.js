// Opens a file that the engine has written as a further one. It comes in place of a download; see openAsNew in
// app/ui/validator.
import { travel } from "./editor.js";
import { addFile } from "./files.js";
import { action, filesAction, link } from "./link.js";

const OPEN = "open ";
const show = link.onFrame;

link.onFrame = (frame, stale) => {
  const { save, ...rest } = frame;
  if (!save?.type.startsWith(OPEN)) return show(frame, stale);
  show(rest, stale);
  const { id } = addFile({ name: save.name, content: save.data });
  travel(filesAction(), action("open", id), save.type.slice(OPEN.length));
};
