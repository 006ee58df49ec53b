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

function holdsScores(document: vscode.TextDocument): boolean {
  const head = headOf(document);
  const table = findTable(head);
  if (!isTableFile(document)) return table !== undefined && plainlyHoldsScores(head, table);
  return (table !== undefined && mayHoldScores(head, table)) || findMatrices(head).length > 0;
}

export function findOffers(document: vscode.TextDocument): Offer[] {
  const { uri, languageId } = document;
  const whole = { source: wholeFile(uri), line: 0 };
  if (isTableFile(document)) return holdsScores(document) ? [whole] : [];
  const matrices = findMatrices(headOf(document, SEARCHED_LENGTH));
  if (matrices.length === 0 && languageId === 'plaintext' && holdsScores(document)) return [whole];
  return matrices.map((span) => ({
    source: { uri, kind: 'matrix', spans: [span] },
    line: document.positionAt(span.start).line,
  }));
}
