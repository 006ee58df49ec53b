// Refusals and notices as problems in the editor, with quick fixes that change the analysis and never the data.
import * as vscode from 'vscode';
import type { Notice } from '../../common/notice';
import { inEditorWords } from '../../options/mention';
import { offersFor } from '../../bridge/offers';
import type { Analysis } from '../runs/analysis';
import { isSameUri, onDocument, openDocumentOf } from '../documents';
import { plainInLabel } from '../plain-text';
import { anchorLine, Places } from './places';

type Problem = { diagnostic: vscode.Diagnostic; notice: Notice };

const SEVERITIES = {
  info: vscode.DiagnosticSeverity.Information,
  warning: vscode.DiagnosticSeverity.Warning,
  error: vscode.DiagnosticSeverity.Error,
};

function problemsOf(analysis: Analysis): Problem[] {
  const document = openDocumentOf(analysis.source.uri);
  const { refusal, report, stale } = analysis.state;
  const notices = refusal ? [refusal] : stale ? [] : (report?.notices ?? []);
  if (notices.length === 0 || !document || anchorLine(analysis, document) === undefined) return [];
  const places = new Places(analysis, document);
  return notices.map((notice) => {
    const range = places.rangeOf({ ...notice, column: notice.column ?? notice.items?.[0] });
    const diagnostic = new vscode.Diagnostic(range, inEditorWords(notice), SEVERITIES[notice.severity]);
    diagnostic.source = 'GLB';
    diagnostic.code = notice.code;
    return { diagnostic, notice };
  });
}

export function showProblems(analysis: Analysis): vscode.Disposable[] {
  const { uri } = analysis.source;
  const collection = vscode.languages.createDiagnosticCollection();
  let problems: Problem[] = [];

  function refresh(): void {
    problems = problemsOf(analysis);
    const diagnostics = problems.map(({ diagnostic }) => diagnostic);
    collection.set(uri, diagnostics);
  }

  const quickFixes = ({ diagnostic, notice }: Problem): vscode.CodeAction[] =>
    offersFor(notice).map(({ title, change }) => ({
      title: plainInLabel(title),
      kind: vscode.CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      command: { title, command: '_glb.run', arguments: [analysis.id, change] },
    }));

  function provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    if (!isSameUri(document.uri, uri)) return [];
    return problems.filter(({ diagnostic }) => diagnostic.range.intersection(range)).flatMap(quickFixes);
  }

  const providedCodeActionKinds = [vscode.CodeActionKind.QuickFix];
  return [
    collection,
    analysis.onDidChange(refresh),
    onDocument(vscode.workspace.onDidOpenTextDocument, uri, refresh),
    onDocument(vscode.workspace.onDidCloseTextDocument, uri, refresh),
    vscode.languages.registerCodeActionsProvider('*', { provideCodeActions }, { providedCodeActionKinds }),
  ];
}
