// The search box in the header. The key "/" moves to it.
const input = /** @type {HTMLInputElement} */ (document.getElementById("search"));

document.addEventListener("keydown", (event) => {
  const typing = event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable]");
  if (event.key === "/" && !typing) {
    event.preventDefault();
    input.focus();
  }
});
export {};
