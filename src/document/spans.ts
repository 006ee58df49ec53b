/** A stretch of text, by offsets. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** The replacement of a stretch of text by `inserted` characters. */
export interface Edit extends Span {
  inserted: number;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
export const crosses = (edit: Span, span: Span): boolean =>
  overlaps(edit, span) && (edit.start < span.start || edit.end > span.end);

function shift(span: Span, edit: Edit): Span {
  const growth = edit.inserted - (edit.end - edit.start);
  if (span.start <= edit.start && edit.end <= span.end) return { start: span.start, end: span.end + growth };
  if (span.end <= edit.start) return span;
  // Text from an edit that reaches outside the span is not taken into it.
  return {
    start: span.start < edit.start ? span.start : Math.max(span.start, edit.end) + growth,
    end: span.end > edit.end ? span.end + growth : edit.start,
  };
}

/** Where the spans lie after an edit. Those that it removed are left out. */
export function followEdit(spans: Span[], edit: Edit): Span[] {
  return spans.map((span) => shift(span, edit)).filter(({ start, end }) => start < end);
}

/** The offset at which the line that holds `offset` starts. */
export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export function countLineBreaks(text: string, { start, end }: Span): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
