// Cytoscape asks for every frame, even with nothing to draw. While a frame is pending, Chromium
// holds back the engine's reply to a key press, which doubles the time from edit to heatmap.
// There is no option to pause the loop, so this reaches into the renderer. Its members are
// private and any release may change them, so package.json pins Cytoscape to one exact version.
// Before raising it, compare `Renderer` below with Cytoscape's renderer/base/redraw.mjs.
import type { Core } from 'cytoscape';

/** Cytoscape sharpens its labels in the frames that follow a drawing. */
const IDLE_FRAMES = 6;

interface Renderer {
  destroyed: boolean;
  requestedFrame: boolean;
  renderLoopStarted: boolean;
  startRenderLoop(): void;
  redraw(options?: object): void;
  beforeRender(callback: (willDraw: boolean) => void, priority: number): void;
}

/**
 * Called within a turn of the loop. The loop ends only on finding its renderer destroyed, so the
 * next frame pretends that, from just before the loop's callback until just after it.
 */
function endLoop(renderer: Renderer): void {
  let ends = false;
  requestAnimationFrame(() => {
    ends = !renderer.destroyed && !renderer.requestedFrame;
    if (ends) renderer.destroyed = true;
  });
  queueMicrotask(() =>
    requestAnimationFrame(() => {
      if (ends) renderer.destroyed = renderer.renderLoopStarted = false;
    }),
  );
}

/** Stops the drawing loop while the graph does not change. */
export function restWhenIdle(cy: Core): void {
  const renderer = (cy as unknown as { renderer(): Renderer }).renderer();
  const redraw = renderer.redraw.bind(renderer);
  renderer.redraw = (options) => {
    redraw(options);
    renderer.startRenderLoop();
  };
  let idle = 0;
  renderer.beforeRender((willDraw) => {
    idle = willDraw || cy.animated() ? 0 : idle + 1;
    if (idle === IDLE_FRAMES) endLoop(renderer);
  }, 0);
}
