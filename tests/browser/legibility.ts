import type { Page } from '@playwright/test';

/**
 * Every piece of text on the page that is cut off, or printed over another. Text that scrolls out
 * of a box is not cut off, and neither is a shortened name that gives itself whole when pointed at.
 */
export function illegibleText(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const SLACK = 1.5;
    const faults: string[] = [];
    const lines = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const [element, text] = [node.parentElement!, node.textContent!.trim()];
      const isShown = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      if (!text || !isShown || element.closest('.katex-mathml, option, textarea')) continue;
      const range = document.createRange();
      range.selectNodeContents(node);
      for (const rectangle of range.getClientRects()) {
        // A line's box is taller than its letters.
        const isUpright = Math.abs(element.getScreenCTM?.().b ?? 0) > 0.5;
        const lead = 0.18 * (isUpright ? rectangle.width : rectangle.height);
        const [dx, dy] = isUpright ? [lead, 0] : [0, lead];
        const { left, right, top, bottom } = rectangle;
        const box = { x: [left + dx, right - dx], y: [top + dy, bottom - dy] };
        let [isHidden, isCut, isFloating] = [false, false, false];
        const scrolled = { x: false, y: false };
        for (let holder = element; holder; holder = holder.parentElement) {
          const [style, room] = [getComputedStyle(holder), holder.getBoundingClientRect()];
          isHidden ||= style.clipPath === 'inset(50%)';
          isFloating ||= style.position === 'fixed' || style.position === 'sticky';
          const isNamed = style.textOverflow === 'ellipsis' && holder.closest('[title]');
          for (const [axis, overflow, start, end] of [
            ['x', style.overflowX, room.left, room.right],
            ['y', style.overflowY, room.top, room.bottom],
          ]) {
            if (overflow === 'visible' || style.display === 'inline') continue;
            const [from, to] = box[axis];
            scrolled[axis] ||= /auto|scroll/.test(overflow) && style.scrollbarWidth !== 'none';
            isCut ||= !scrolled[axis] && !isNamed && (from < start - SLACK || to > end + SLACK);
            box[axis] = [Math.max(from, start), Math.min(to, end)];
          }
          if (style.position === 'fixed') break;
        }
        if (isHidden) continue;
        const isOffScreen = !scrolled.x && (box.x[0] < -SLACK || box.x[1] > innerWidth + SLACK);
        if (isCut || isOffScreen) faults.push(`"${text}" is cut off`);
        lines.push({ node, text, box, isFloating, formula: element.closest('.katex') });
      }
    }
    const shared = ([a, b], [c, d]) => Math.min(b, d) - Math.max(a, c);
    lines.forEach((one, k) => {
      for (const other of lines.slice(0, k)) {
        // A bar that floats over the page hides what scrolls under it.
        if (one.node === other.node || one.isFloating !== other.isFloating) continue;
        if (one.formula && one.formula === other.formula) continue;
        if (shared(one.box.x, other.box.x) > SLACK && shared(one.box.y, other.box.y) > SLACK)
          faults.push(`"${one.text}" overlaps "${other.text}"`);
      }
    });
    return [...new Set(faults)];
  });
}
