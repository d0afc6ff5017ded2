export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The distance between neighbours, in pixels: room for an arrow and its weight. */
export const SPACING = 110;

function points(count: number, at: (k: number) => [number, number]): Point[] {
  return Array.from({ length: count }, (_, k) => {
    const [x, y] = at(k);
    // Adding 0 turns −0, which JSON cannot hold, into 0.
    return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
  });
}

export function gridPositions(count: number, columns: number, spacing = SPACING): Point[] {
  return points(count, (k) => [(k % columns) * spacing, Math.floor(k / columns) * spacing]);
}

/** A row, which when long folds back and forth so that neighbours stay adjacent. */
export function linePositions(count: number): Point[] {
  const columns = Math.max(8, Math.ceil(Math.sqrt(2 * count)));
  return gridPositions(count, columns).map(({ x, y }, k) => ({
    x: Math.floor(k / columns) % 2 === 0 ? x : (columns - 1) * SPACING - x,
    y,
  }));
}

export function polygonRadius(count: number, side = SPACING): number {
  return count < 2 ? 0 : side / (2 * Math.sin(Math.PI / count));
}

/** Clockwise around the origin, starting on the left. */
export function circlePositions(count: number, radius = polygonRadius(count)): Point[] {
  return points(count, (k) => {
    const angle = (2 * Math.PI * k) / count;
    return [-radius * Math.cos(angle), -radius * Math.sin(angle)];
  });
}

/** Every other node is set further out, so that edges to second neighbours miss the first. */
export function doubleCirclePositions(count: number): Point[] {
  const radius = polygonRadius(count, 0.7 * SPACING);
  const outer = circlePositions(count, radius + 0.8 * SPACING);
  return circlePositions(count, radius).map((point, k) => (k % 2 === 0 ? point : outer[k]));
}

/** An evenly filled disc, from the centre outwards by the golden angle. */
export function discPositions(count: number): Point[] {
  return points(count, (k) => {
    const radius = 0.65 * SPACING * Math.sqrt(k + 0.5);
    const angle = k * Math.PI * (3 - Math.sqrt(5));
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}
