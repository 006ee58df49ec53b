import * as vscode from 'vscode';
import { reportInView } from '../../bridge/in-view';
import { toApa } from '../../export/apa';
import { toCommand } from '../../export/command';
import { splitList } from '../../options/list';
import { flagsOf } from '../../plan/flags';
import type { Report } from '../../report/report';
import { isWindows } from '../../worker/platform';
import type { Analysis } from '../runs/analysis';
import { confirm, finishedReport, warnIfUnsettled } from './finished-report';

export async function copyParagraph(analysis: Analysis): Promise<void> {
  const report = reportInView({ report: await finishedReport(analysis), scale: analysis.state.scale });
  if (!report) return;
  await vscode.env.clipboard.writeText(toApa(report));
  confirm('Copied the paragraph, with its references');
  warnIfUnsettled(report);
}

/** From the workspace's folder, where a terminal starts. */
function pathOf(uri: vscode.Uri): string {
  return vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri, false) : uri.fsPath;
}

const figuresOf = ({ input, total, coefficients, scales }: Report): string =>
  JSON.stringify([
    input.items,
    input.people,
    total.mean,
    coefficients.alpha.value,
    scales.map(({ name, result }) => [name, result?.mean, result?.alpha.value]),
  ]);

const isGuessed = ({ notices }: Report): boolean => notices.some(({ code }) => code === 'unconfirmed');

export async function copyCommandLine(analysis: Analysis): Promise<void> {
  const whole = await finishedReport(analysis);
  if (!whole) return;
  const scale = whole.scales.find(({ name }) => name === analysis.state.scale)?.name;
  const report = reportInView({ report: whole, scale })!;
  const { showInformationMessage } = vscode.window;
  const { uri, kind } = analysis.source;
  const { planFile, followsPlan } = analysis.state;
  const isFile = kind === 'file' && uri.scheme === 'file';
  const flags = flagsOf(analysis.options, report.plan, scale);
  const plan = isFile && planFile && followsPlan ? pathOf(vscode.Uri.joinPath(uri, '..', planFile)) : undefined;
  const again = plan ? report : await analysis.ask('brief', flags).catch(() => undefined);
  if (!again || figuresOf(again) !== figuresOf(report))
    return void showInformationMessage(
      'Nothing was copied. Choose “Save plan” first: no flags say all of your choices.',
    );
  // What Confirm settled beyond the scales, such as codes and slips, has no flag of its own.
  const accept =
    isGuessed(again) && !isGuessed(whole) ? [...splitList(flags.accept ?? []), 'unconfirmed'] : flags.accept;
  const options = plan ? { plan, items: scale === undefined ? undefined : flags.items } : { ...flags, accept };
  const shell = isWindows ? 'powershell' : 'posix';
  await vscode.env.clipboard.writeText(
    toCommand(isFile ? pathOf(uri) : '-', options, shell, report.input.layout.columns),
  );

  if (!isFile) void showInformationMessage('Copied the command. Give it the same table on standard input.');
  else if (analysis.reading?.unsaved)
    void showInformationMessage('Copied the command. Save the file before you run it.');
  else confirm('Copied the command');
}
