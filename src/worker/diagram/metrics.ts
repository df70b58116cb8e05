/** In pixels. The layout and the drawing have to agree on these. */
export const diagramMetrics = { characterWidth: 7.3, lineHeight: 19, titleHeight: 30, padding: 10 };
