// What a sighted person would notice, and axe does not. Each function runs in the page, so it uses nothing outside
// itself.

/** What is wrong with the focus indicator of the focused element; `undefined` once the focus has left the form. */
export function inspectFocus() {
  const focused = document.activeElement;
  if (!window.form.contains(focused)) return undefined;
  const name = focused.cloneNode().outerHTML.slice(0, 200);
  // The page inside a frame shows its own focus.
  if (focused.matches('iframe')) return { name };
  const lineage = (node) => (node ? [node, ...lineage(node.parentElement)] : []);
  const isRinged = (style) =>
    style.outlineStyle !== 'none' && parseFloat(style.outlineWidth) >= 2 && style.opacity !== '0';
  const ringed = lineage(focused).find((node) => isRinged(getComputedStyle(node)));
  if (!ringed) return { name, fault: 'has no ring' };

  const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(colours) {
    for (const fillStyle of colours) Object.assign(pen, { fillStyle }).fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...pen.getImageData(0, 0, 1, 1).data].map((byte) =>
      byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }
  const { outlineColor, outlineOffset, outlineWidth } = getComputedStyle(ringed);
  const reach = parseFloat(outlineOffset) + parseFloat(outlineWidth);
  const behind = lineage(reach > 0 ? ringed.parentElement : ringed)
    .reverse()
    .map((node) => getComputedStyle(node).backgroundColor);
  const [ground, ring] = [luminance(behind), luminance([...behind, outlineColor])];
  if (Math.max(ground / ring, ring / ground) < 3) return { name, fault: 'has a ring of less than 3:1' };

  const box = ringed.getBoundingClientRect();
  const isCutBy = (node) => {
    const { overflow, contentVisibility } = getComputedStyle(node);
    const edge = node.getBoundingClientRect();
    const room = Math.min(box.left - edge.left, edge.right - box.right, box.top - edge.top, edge.bottom - box.bottom);
    return (overflow !== 'visible' || contentVisibility === 'auto') && room < reach - 0.5;
  };
  if (lineage(ringed.parentElement).some(isCutBy)) return { name, fault: 'has a ring that is cut off' };

  const { left, right, top, bottom } = focused.getClientRects()[0];
  const [x, y] = [(left + right) / 2, (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2];
  const above = document.elementFromPoint(x, y);
  const isSeen =
    ringed.contains(above) ||
    (getComputedStyle(focused).pointerEvents === 'none' && ringed.parentElement.contains(above));
  return {
    name,
    fault: isSeen ? undefined : `is covered by ${above?.cloneNode().outerHTML ?? 'the edge of the window'}`,
  };
}

/** A line for each element of `selector` that leaves the window sideways, or is cut off by what holds it. */
export function findSpills(selector) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { content-visibility: visible !important }');
  document.adoptedStyleSheets.push(sheet);
  const { scrollWidth, clientWidth } = document.documentElement;
  const spills = scrollWidth > clientWidth ? [`The page is ${scrollWidth} px wide.`] : [];
  const isForEyes = (node) =>
    !node ||
    (getComputedStyle(node).clipPath === 'none' &&
      getComputedStyle(node).fontSize !== '0px' &&
      isForEyes(node.parentElement));
  for (const node of window.form.querySelectorAll(selector)) {
    if (!node.checkVisibility({ opacityProperty: true }) || node.closest('svg') || !isForEyes(node)) continue;
    const name = `${node.cloneNode().outerHTML.slice(0, 120)} “${node.textContent.trim().slice(0, 30)}”`;
    const { left, right, width } = node.getBoundingClientRect();
    const { overflowX, overflowY, fontSize } = getComputedStyle(node);
    const cuts = (overflow, excess) => /hidden|clip/.test(overflow) && excess > 1;
    if (width > 0 && (left < -0.5 || right > clientWidth + 0.5)) spills.push(`${name} leaves the window.`);
    // The text of an input scrolls with the caret, but there must be room to read some of it.
    else if (node.matches('.df-box .df-control') && width < 3 * parseFloat(fontSize)) {
      spills.push(`${name} is only ${Math.round(width)} px wide.`);
    } else if (
      !node.matches('input, select') &&
      node.innerText.trim() &&
      (cuts(overflowX, node.scrollWidth - node.clientWidth) || cuts(overflowY, node.scrollHeight - node.clientHeight))
    ) {
      spills.push(`${name} cuts its text off.`);
    }
  }
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  return spills;
}

/** The elements that would move or fade over time. */
export function findMotion() {
  const moves = ({ transitionDuration, animationName, scrollBehavior }) =>
    /[1-9]/.test(transitionDuration) || animationName !== 'none' || scrollBehavior === 'smooth';
  return [...window.form.querySelectorAll('*')]
    .filter((node) => [null, '::before', '::after'].some((part) => moves(getComputedStyle(node, part))))
    .map((node) => node.cloneNode().outerHTML);
}
