// Paints an SVG of the page on a canvas. A browser could do so itself, but only from a blob or data URL, and the
// content security policy of the workbench, or of its host, forbids those.

type Pen = OffscreenCanvasRenderingContext2D;

function outline(shape: Element): Path2D | undefined {
  const path = new Path2D(shape instanceof SVGPathElement ? (shape.getAttribute('d') ?? '') : undefined);
  if (shape instanceof SVGRectElement) {
    const { x, y, width, height } = shape.getBBox();
    path.roundRect(x, y, width, height, shape.rx.baseVal.value);
  } else if (shape instanceof SVGCircleElement || shape instanceof SVGEllipseElement) {
    const { x, y, width, height } = shape.getBBox();
    path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  } else if (shape instanceof SVGLineElement) {
    path.moveTo(shape.x1.baseVal.value, shape.y1.baseVal.value);
    path.lineTo(shape.x2.baseVal.value, shape.y2.baseVal.value);
  } else if (shape instanceof SVGPolygonElement || shape instanceof SVGPolylineElement) {
    for (const { x, y } of shape.points) path.lineTo(x, y);
    if (shape instanceof SVGPolygonElement) path.closePath();
  } else if (!(shape instanceof SVGPathElement)) return undefined;
  return path;
}

function fillAndStroke(
  pen: Pen,
  style: CSSStyleDeclaration,
  draw: Record<'fill' | 'stroke', () => void>,
): void {
  const opacity = pen.globalAlpha;
  pen.lineWidth = parseFloat(style.strokeWidth);
  pen.lineCap = style.strokeLinecap as CanvasLineCap;
  pen.lineJoin = style.strokeLinejoin as CanvasLineJoin;
  pen.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  const order = ['fill', 'stroke'] as const;
  for (const kind of style.paintOrder.startsWith('stroke') ? order.toReversed() : order) {
    if (style[kind] === 'none') continue;
    pen[`${kind}Style`] = style[kind].toLowerCase() === 'currentcolor' ? style.color : style[kind];
    pen.globalAlpha = opacity * Number(style[`${kind}Opacity`]);
    draw[kind]();
  }
}

function paintText(pen: Pen, element: SVGTextContentElement, style: CSSStyleDeclaration): void {
  if (element.getNumberOfChars() === 0) return;
  const text = (element.textContent ?? '').replace(/[ \t\n]+/g, ' ').trim();
  const { x, y } = element.getStartPositionOfChar(0);
  pen.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  fillAndStroke(pen, style, {
    fill: () => pen.fillText(text, x, y),
    stroke: () => pen.strokeText(text, x, y),
  });
}

function paint(pen: Pen, element: Element, fromScreen: DOMMatrix): void {
  if (!(element instanceof SVGGraphicsElement) || element instanceof SVGDefsElement) return;
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.visibility === 'hidden') return;
  pen.save();
  pen.setTransform(fromScreen.multiply(element.getScreenCTM() ?? undefined));
  pen.globalAlpha *= Number(style.opacity);
  const clip = document.getElementById(/#([^")]+)/.exec(style.clipPath)?.[1] ?? '')?.firstElementChild;
  const [opening, path] = [clip && outline(clip), outline(element)];
  if (opening) pen.clip(opening);
  if (path)
    fillAndStroke(pen, style, {
      fill: () => pen.fill(path, style.fillRule as CanvasFillRule),
      stroke: () => pen.stroke(path),
    });
  else if (element instanceof SVGTextContentElement && !element.querySelector('tspan'))
    paintText(pen, element, style);
  else for (const child of element.children) paint(pen, child, fromScreen);
  pen.restore();
}

/** Sharp in print at the width of a column. */
const PIXELS_PER_UNIT = 3;

export function paintPng(svg: SVGSVGElement): Promise<Blob> {
  const { x, y, width, height } = svg.viewBox.baseVal;
  const canvas = new OffscreenCanvas(Math.ceil(PIXELS_PER_UNIT * width), Math.ceil(PIXELS_PER_UNIT * height));
  const pen = canvas.getContext('2d') as Pen;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  const toCanvas = new DOMMatrix().scale(PIXELS_PER_UNIT).translate(-x, -y);
  paint(pen, svg, toCanvas.multiply(svg.getScreenCTM()?.inverse()));
  return canvas.convertToBlob();
}
