import { Graph, layout } from '@dagrejs/dagre';
import type { Schema } from '../../model/schema.ts';
import { type Box, boxesOf } from './boxes.ts';
import { diagramMetrics } from './metrics.ts';

/** Past these a drawing tells nothing more, and its layout takes long. */
const MOST_BOXES = 120;
const MOST_ARROWS = 300;
const MOST_LINES = 30;

interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

export interface Diagram extends Size {
  /** Each with its top left corner. */
  boxes: (Box & Point & Size)[];
  arrows: { from: number; to: number; points: Point[] }[];
  /** The boxes and arrows that there was no room for. */
  omitted: { boxes: number; arrows: number };
}

/** Lays a schema out from left to right, along its references. */
export function drawDiagram(schema: Schema): Diagram {
  const all = boxesOf(schema);
  const boxes = all.slice(0, MOST_BOXES).map(shortened);
  const references = boxes.flatMap((box, from) =>
    box.references.filter((to) => to < boxes.length).map((to) => ({ from, to })),
  );
  const arrows = references.slice(0, MOST_ARROWS);

  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 20, ranksep: 56, marginx: 16, marginy: 16 });
  boxes.forEach((box, index) => graph.setNode(String(index), sizeOf(box)));
  for (const { from, to } of arrows) graph.setEdge(String(from), String(to), {});
  if (boxes.length > 0) layout(graph);

  const { width = 0, height = 0 } = graph.graph() as Partial<Size>;
  return {
    width,
    height,
    boxes: boxes.map((box, index) => {
      const { x, y, width, height } = graph.node(String(index)) as Point & Size;
      return { ...box, x: x - width / 2, y: y - height / 2, width, height };
    }),
    arrows: arrows.map((arrow) => {
      const { points } = graph.edge(String(arrow.from), String(arrow.to)) as { points: Point[] };
      return { ...arrow, points };
    }),
    omitted: { boxes: all.length - boxes.length, arrows: references.length - arrows.length },
  };
}

function shortened(box: Box): Box {
  const rest = box.lines.length - MOST_LINES;
  return rest <= 1 ? box : { ...box, lines: [...box.lines.slice(0, MOST_LINES), { name: `… ${rest} more`, type: '' }] };
}

function sizeOf({ title, kind, lines }: Box): Size {
  const { characterWidth, lineHeight, titleHeight, padding } = diagramMetrics;
  const longest = Math.max(title.length + kind.length, ...lines.map(({ name, type }) => name.length + type.length));
  return {
    width: (longest + 3) * characterWidth + 2 * padding,
    height: titleHeight + (lines.length > 0 ? lines.length * lineHeight + padding : 0),
  };
}
