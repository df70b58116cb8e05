import { html, LitElement, nothing, type PropertyValues, svg, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../core/diagnostic.ts';
import type { Diagram } from '../../worker/diagram/diagram.ts';
import { diagramMetrics } from '../../worker/diagram/metrics.ts';
import type { TextLike } from '../../worker/long-text.ts';
import { banner } from '../shared/banner.ts';
import { controls } from '../shared/controls.ts';
import { define } from '../shared/elements.ts';
import { iconButton } from '../shared/icons.ts';
import { engine } from '../shared/page-engine.ts';
import { count } from '../shared/wording.ts';
import { diagramStyles } from './styles.ts';

const ZOOM_STEP = 1.3;
/** Below this scale the text cannot be read. */
const READABLE_SCALE = 0.7;

/** A schema's types as boxes, with an arrow for each reference. */
@define('chainbook-diagram')
export class DiagramView extends LitElement {
  static override styles = [controls, diagramStyles];

  @property({ attribute: false }) format = '';
  @property({ attribute: false }) text: TextLike = '';

  @state() private diagram?: Diagram;
  @state() private fault?: string;
  /** Undefined fits the whole drawing in. */
  @state() private zoom?: number;
  /** The box under the pointer, whose arrows stand out. */
  @state() private lit?: number;
  private request?: AbortController;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('text') || changed.has('format')) void this.load();
  }

  protected override render(): unknown {
    const { diagram, fault, zoom } = this;
    if (fault) return banner('error', fault);
    if (!diagram) return banner('info', 'Drawing…');
    const { width, height, boxes, arrows, omitted } = diagram;
    if (boxes.length === 0) return banner('info', 'this schema has no types to draw');
    const leftOut = `${count(omitted.boxes, 'type')} and ${count(omitted.arrows, 'reference')} were left out for lack of room`;
    return html`${omitted.boxes + omitted.arrows > 0 ? banner('info', leftOut) : nothing}
      <div class="scroller" tabindex="0" role="group" aria-label="Diagram">
        <svg
          class=${zoom ? '' : 'fitted'}
          width=${width * (zoom ?? 1)}
          height=${height * (zoom ?? 1)}
          viewBox="0 0 ${width} ${height}"
          role="img"
          aria-label="Types and their references: ${boxes.map(({ title }) => title).join(', ')}"
        >
          <marker
            id="head"
            markerUnits="userSpaceOnUse"
            markerWidth="8"
            markerHeight="8"
            refX="8"
            refY="4"
            orient="auto"
          >
            <path d="M0 0l8 4-8 4z" />
          </marker>
          ${arrows.map((arrow) => this.renderArrow(arrow))} ${boxes.map((box, index) => this.renderBox(box, index))}
        </svg>
      </div>
      <div class="zoom row card">
        ${iconButton('remove', 'Zoom out', () => this.zoomTo(this.scale / ZOOM_STEP))}
        <button @click=${() => (this.zoom = undefined)}>Fit</button>
        ${iconButton('add', 'Zoom in', () => this.zoomTo(this.scale * ZOOM_STEP))}
      </div>`;
  }

  private renderArrow({ from, to, points }: Diagram['arrows'][number]): TemplateResult {
    // Curves through the midpoints, with the layout's corners as their control points.
    const [first, ...rest] = points;
    const segments = rest.map(({ x, y }, index) => {
      const next = rest.at(index + 1);
      return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
    });
    const isLit = this.lit === from || this.lit === to;
    return svg`<path class="arrow ${isLit ? 'lit' : ''}" d="M${first.x} ${first.y}${segments.join('')}" />`;
  }

  private renderBox(
    { x, y, width, height, title, kind, lines }: Diagram['boxes'][number],
    index: number,
  ): TemplateResult {
    const { lineHeight, titleHeight, padding } = diagramMetrics;
    const renderLine = ({ name, type }: (typeof lines)[number], line: number): TemplateResult => {
      const middle = titleHeight + padding / 2 + (line + 0.5) * lineHeight;
      return svg`<text x=${padding} y=${middle}>${name}</text><text class="type" x=${width - padding} y=${middle}>${type}</text>`;
    };
    return svg`<g
      class=${this.lit === index ? 'lit' : ''}
      transform="translate(${x} ${y})"
      @pointerenter=${() => (this.lit = index)}
      @pointerleave=${() => (this.lit = undefined)}
    >
      <rect width=${width} height=${height} rx="7" />
      <text class="name" x=${padding} y=${titleHeight / 2}>${title}</text>
      <text class="kind" x=${width - padding} y=${titleHeight / 2}>${kind}</text>
      ${lines.length > 0 ? svg`<line x2=${width} y1=${titleHeight} y2=${titleHeight} />` : nothing}
      ${lines.map(renderLine)}
    </g>`;
  }

  private get scale(): number {
    const drawing = this.renderRoot.querySelector<SVGSVGElement>('.scroller > svg');
    return drawing?.getScreenCTM()?.a ?? 1;
  }

  /** Zooms, and keeps a point of the drawing, given as fractions of its size, in the middle. */
  private async zoomTo(zoom: number, [across, down]: [number, number] = this.middle): Promise<void> {
    this.zoom = zoom;
    await this.updateComplete;
    const view = this.renderRoot.querySelector('.scroller');
    view?.scrollTo(across * view.scrollWidth - view.clientWidth / 2, down * view.scrollHeight - view.clientHeight / 2);
  }

  private get middle(): [number, number] {
    const view = this.renderRoot.querySelector('.scroller');
    if (!view) return [0, 0];
    return [
      (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth,
      (view.scrollTop + view.clientHeight / 2) / view.scrollHeight,
    ];
  }

  /** A drawing that is too large to read when fitted opens on its first box. */
  private async openReadably({ boxes: [first], width, height }: Diagram): Promise<void> {
    await this.updateComplete;
    if (!first || this.scale >= READABLE_SCALE) return;
    await this.zoomTo(READABLE_SCALE, [(first.x + first.width / 2) / width, (first.y + first.height / 2) / height]);
  }

  private async load(): Promise<void> {
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    try {
      this.diagram = await engine.diagram(this.format, this.text, signal);
      this.fault = undefined;
      if (this.zoom === undefined) await this.openReadably(this.diagram);
    } catch (error) {
      if (!signal.aborted) this.fault = `this cannot be drawn: ${messageOf(error)}`;
    }
  }
}
