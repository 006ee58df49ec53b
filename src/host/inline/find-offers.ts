import * as vscode from 'vscode';
import { wholeFile, type Source } from '../runs/source';
import { isTableFile } from '../documents';
import { SEARCHED_LENGTH, findMatrices } from '../../document/find-matrices';
import { HEAD_LENGTH, findTable, mayHoldScores, plainlyHoldsScores } from '../../document/find-table';

/** Something in a document that could be analysed. */
export interface Offer {
  source: Source;
  line: number;
}

export function headOf(document: vscode.TextDocument, length = HEAD_LENGTH): string {
  return document.getText(new vscode.Range(new vscode.Position(0, 0), document.positionAt(length)));
}

export function findOffers(document: vscode.TextDocument): Offer[] {
  const { uri, languageId } = document;
  const whole = { source: wholeFile(uri), line: 0 };
  const head = headOf(document);
  const holds = (test: typeof mayHoldScores): boolean => {
    const table = findTable(head);
    return table !== undefined && test(head, table);
  };
  if (isTableFile(document)) return holds(mayHoldScores) || findMatrices(head).length > 0 ? [whole] : [];
  const matrices = findMatrices(headOf(document, SEARCHED_LENGTH));
  if (matrices.length === 0 && languageId === 'plaintext' && holds(plainlyHoldsScores)) return [whole];
  return matrices.map((span) => ({
    source: { uri, kind: 'matrix', spans: [span] },
    line: document.positionAt(span.start).line,
  }));
}
