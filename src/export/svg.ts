import { parseHTML } from 'linkedom';
import { drawChart, type Chart } from '../charts';
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import { scaleReports } from '../report/scale-report';
import type { ChartName } from '../report/sections';

const [WIDTH, BORDER, HEADING] = [680, 16, 28];

/** Text for an element or a quoted attribute, in HTML or XML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A chart drawn without a browser. */
export function drawDetached(name: ChartName, report: Report, width: number): Chart | null {
  return drawChart(name, report, { document: parseHTML('<!doctype html><html></html>').document, width });
}

/**
 * A chart as a file of its own, dark on white, with no stylesheet. Where the scales lead, each has its own under its name.
 * Null where there is nothing to draw.
 */
export function toSvg(name: ChartName, report: Report): string | null {
  const isOfEach = report.lead === 'scales' && name !== 'scales' && name !== 'retest';
  const charts = (isOfEach ? scaleReports(report) : [report]).flatMap((each) => {
    const chart = drawDetached(name, each, WIDTH);
    return chart ? [{ ...chart, scale: isOfEach ? escapeMarkup(each.scale!) : '' }] : [];
  });
  if (charts.length === 0) return null;
  let height = BORDER;
  const groups = charts.map(({ svg, scale }) => {
    const top = height + (scale ? HEADING : 0);
    height = top + Number(svg.getAttribute('height')) + BORDER;
    const heading = scale && `<text y="-10" text-anchor="start" font-size="14" font-weight="600">${scale}</text>`;
    return `<g transform="translate(${BORDER},${top})" color="#1f2328" fill="currentColor" text-anchor="middle"
 font-family="Helvetica, Arial, sans-serif" font-size="${svg.getAttribute('font-size')}">${heading}${svg.innerHTML}</g>`;
  });
  const width = Math.max(...charts.map(({ svg }) => Number(svg.getAttribute('width')))) + 2 * BORDER;
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} viewBox="0 0 ${width} ${height}">
<title>${escapeMarkup(charts[0].title)}</title>
<desc>${charts.map(({ scale, description }) => (scale && `${scale}: `) + escapeMarkup(description)).join(' ')}</desc>
<rect ${size} fill="#fff"/>
${groups.join('\n')}
</svg>
`;
}
