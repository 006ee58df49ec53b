export interface Condition {
  column: string;
  operator: '=' | '!=' | '<' | '<=' | '>' | '>=';
  value: string;
}

/** `COLUMN>=VALUE` in its parts. A name can hold such a sign too, so the cut after one of the `names` wins. */
export function parseCondition(text: string, names: readonly string[] = []): Condition {
  const cuts = [...text.matchAll(/(?<=.)(?:[!<>]=|==?|[<>])/gs)].map(({ 0: sign, index }) => ({
    column: text.slice(0, index).trim(),
    operator: (sign === '==' ? '=' : sign) as Condition['operator'],
    value: text.slice(index + sign.length).trim(),
  }));
  return cuts.find(({ column }) => names.includes(column)) ?? cuts[0];
}
