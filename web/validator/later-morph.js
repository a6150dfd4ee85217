// Brings a part of the page into line with new HTML, and keeps the elements that stay. So the focus, the
// caret, an open list and an input method's work outlast each drawing.

/**
 * @param {Element} parent
 * @param {string} html its new content, in which each id stands for the same thing as before
 * @param {(control: Element) => boolean} isAhead tells the controls in which the user has got further than the HTML
 */
export function morph(parent, html, isAhead) {
  const template = document.createElement("template");
  template.innerHTML = html;
  morphChildren(parent, template.content, isAhead);
}

/** @param {Node} node */
const keyOf = (node) => node.nodeName + (node instanceof Element ? `#${node.id}` : "");

/**
 * @param {Node} parent
 * @param {Node} model
 * @param {(control: Element) => boolean} isAhead
 */
function morphChildren(parent, model, isAhead) {
  /** @type {Map<string, ChildNode[]>} */
  const old = new Map();
  for (const node of parent.childNodes) old.get(keyOf(node))?.push(node) ?? old.set(keyOf(node), [node]);
  const pairs = [...model.childNodes].map((wanted) => ({ wanted, kept: old.get(keyOf(wanted))?.shift() }));
  // What goes, goes first: a node that had to be moved past it would lose the focus.
  for (const gone of [...old.values()].flat()) gone.remove();
  let next = parent.firstChild;
  for (const { wanted, kept } of pairs) {
    if (kept && kept === next) next = kept.nextSibling;
    else parent.insertBefore(kept ?? wanted, next);
    if (kept instanceof Element && wanted instanceof Element) morphElement(kept, wanted, isAhead);
    else if (kept && kept.nodeValue !== wanted.nodeValue) kept.nodeValue = wanted.nodeValue;
  }
}

/**
 * @param {Element} element
 * @param {Element} model
 * @param {(control: Element) => boolean} isAhead
 */
function morphElement(element, model, isAhead) {
  const control = element instanceof HTMLInputElement || element instanceof HTMLSelectElement ? element : undefined;
  const value = control && (isAhead(control) ? control : /** @type {typeof control} */ (model)).value;
  if (!control || !element.isEqualNode(model)) {
    // Whether details are open is the user's business.
    for (const name of element.getAttributeNames()) if (name !== "open" && !model.hasAttribute(name)) element.removeAttribute(name);
    for (const { name, value } of model.attributes) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    morphChildren(element, model, isAhead);
  }
  if (control && value !== undefined && control.value !== value) control.value = value;
}
