// The lines between the nodes of a tree that the browser has laid out.
import { fill, svg } from "./dom.mjs";

// How far below its top an edge meets a node: the middle of its first line.
const EDGE_HEIGHT = 19;

/**
 * An edge leaves its parent on the right, or at the bottom where children are indented below it.
 * @type {(from: DOMRect, to: DOMRect, origin: DOMRect) => string}
 */
function edgePath(from, to, origin) {
  const radius = 10;
  const [x, y] = [to.left - origin.left, to.top - origin.top + EDGE_HEIGHT];
  const turn = `V${y - radius}q0 ${radius} ${radius} ${radius}H${x}`;
  if (to.left < from.right) return `M${x - 14} ${from.bottom - origin.top}${turn}`;
  const start = `M${from.right - origin.left} ${from.top - origin.top + EDGE_HEIGHT}`;
  if (to.top - from.top < 2 * radius) return `${start}H${x}`;
  return `${start}H${x - 22 - radius}q${radius} 0 ${radius} ${radius}${turn}`;
}

/** @type {(graph: HTMLElement, layer: SVGElement, edges: [HTMLElement, HTMLElement][]) => void} */
export function drawEdges(graph, layer, edges) {
  const origin = graph.getBoundingClientRect();
  const paths = edges.map(([from, to]) =>
    edgePath(from.getBoundingClientRect(), to.getBoundingClientRect(), origin),
  );
  fill(layer, svg("path", { d: paths.join("") }));
}
