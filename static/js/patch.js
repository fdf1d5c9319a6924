// Makes an element's content match new markup, touching only what differs. Most of a picture is
// the same from step to step, and the browser then has little to lay out and paint again.

/** @param {Node} node */
const kindOf = (node) => (node instanceof Element ? `${node.nodeName} ${node.id}` : node.nodeName);
/** @param {Node} node */
const keyOf = (node) => `${kindOf(node)} ${node instanceof Element && node.getAttribute("data-key")}`;

/**
 * @param {Element} element
 * @param {string} html
 */
export function patch(element, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  patchChildren(element, template.content);
}

/**
 * Children pair off in order: first those with the same key, then any of the same kind.
 * @param {Node} parent
 * @param {Node} model
 */
function patchChildren(parent, model) {
  const wanted = [...model.childNodes];
  /** @type {(ChildNode | undefined)[]} */
  const partners = [];
  let spare = [...parent.childNodes];
  for (const describe of [keyOf, kindOf]) {
    const groups = Map.groupBy(spare, describe);
    wanted.forEach((node, place) => (partners[place] ??= groups.get(describe(node))?.shift()));
    spare = [...groups.values()].flat();
  }
  for (const unused of spare) unused.remove();
  let next = parent.firstChild;
  wanted.forEach((node, place) => {
    const child = partners[place] ?? node;
    if (!child.isEqualNode(node)) patchNode(child, node);
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  });
}

/**
 * @param {Node} node
 * @param {Node} model
 */
function patchNode(node, model) {
  if (!(node instanceof Element && model instanceof Element)) {
    node.nodeValue = model.nodeValue;
    return;
  }
  for (const name of node.getAttributeNames()) {
    if (!model.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of model.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  patchChildren(node, model);
}
