import * as vscode from 'vscode';
import { GlbError } from '../../common/errors';
import { formatOfFile, FORMATS, OUTPUT_FORMATS, type ReportFormat } from '../../common/file-formats';
import type { Output } from '../../export/render';
import { writePlan } from '../../plan/write';
import type { ChartName } from '../../report/sections';
import { reportInView } from '../../bridge/in-view';
import type { Result } from '../../worker/protocol';
import type { Analysis } from '../runs/analysis';
import { planUriOf } from '../plans/plan-file';
import { withProgress } from '../commands/progress';
import { baseName } from '../documents';
import { plainInLabel, plainInNotification } from '../plain-text';
import { confirm, finishedReport, warnIfUnsettled } from './finished-report';
import { folderFor, isInUsersFolder, isSameFile, writeWhole } from './files';

const OFFERS = FORMATS.flatMap((format) => {
  const { offer, endings } = OUTPUT_FORMATS[format];
  return offer ? { ...offer, format: format as ReportFormat | 'r', extension: endings[0] } : [];
});

const stemOf = ({ source }: Analysis): string => baseName(source.uri).replace(/\.[^.]*$/, '');

function askWhere({ source }: Analysis, name: string, kind: string): Thenable<vscode.Uri | undefined> {
  const folder = folderFor(source.uri);
  const defaultUri = folder && vscode.Uri.joinPath(folder, name);
  return vscode.window.showSaveDialog({ defaultUri, filters: { [kind]: [name.split('.').at(-1)!] } });
}

async function save(analysis: Analysis, target: vscode.Uri, render: () => Promise<Output>): Promise<boolean> {
  try {
    if (await isSameFile(target, analysis.source.uri)) throw new Error('it holds the data. Choose another name.');
    const text = await render();
    if (text === null) throw new Error('there is nothing to draw.');
    await writeWhole(target, text);
    confirm(plainInLabel(`Saved ${baseName(target)}`));
    return true;
  } catch (error) {
    if (error instanceof GlbError && error.code === 'cancelled') return false;
    const message = `${baseName(target)} was not saved: ${(error as Error).message}`;
    void vscode.window.showErrorMessage(plainInNotification(message));
    return false;
  }
}

/** The certificate and the people's scores are as large as the data, so they are computed when they are to be saved. */
function compute<T extends 'json' | 'r' | 'scores'>(analysis: Analysis, task: T): Promise<Result<T>> {
  const { source, options, state } = analysis;
  const fileName = task === 'r' && source.kind === 'file' ? { fileName: baseName(source.uri) } : {};
  return withProgress(state.title, (caller) => analysis.ask(task, { ...options, ...fileName }, caller));
}

/** With a target, asks nothing, and takes the format from its extension. */
export async function saveReport(analysis: Analysis, given: unknown): Promise<void> {
  const target = given instanceof vscode.Uri ? given : undefined;
  const type =
    OFFERS.find(({ format }) => target && format === formatOfFile(target.path)) ??
    (await vscode.window.showQuickPick(OFFERS, { placeHolder: 'Save the report as' }));
  const uri =
    type && (target ?? (await askWhere(analysis, `${stemOf(analysis)}-reliability.${type.extension}`, type.label)));
  const report = uri && (await finishedReport(analysis));
  if (!report) return;
  const { format } = type;
  const options = { source: analysis.state.title, byteOrderMark: true };
  const isSaved = await save(analysis, uri, () =>
    format === 'json' || format === 'r'
      ? compute(analysis, format)
      : analysis.workers.run({ type: 'export', format, report, options }),
  );
  if (isSaved && OUTPUT_FORMATS[format].isBare) warnIfUnsettled(report);
}

export async function saveScores(analysis: Analysis, given: unknown): Promise<void> {
  const uri = given instanceof vscode.Uri ? given : await askWhere(analysis, `${stemOf(analysis)}-scores.csv`, 'CSV');
  const report = uri && (await finishedReport(analysis));
  let scores: Result<'scores'> | undefined;
  const render = async (): Promise<string> => (scores = await compute(analysis, 'scores')).csv;
  if (!report || !(await save(analysis, uri, render))) return;
  if (scores?.unscored) void vscode.window.showWarningMessage(plainInNotification(scores.unscored));
  warnIfUnsettled(report);
}

export async function savePlan(analysis: Analysis): Promise<void> {
  const { uri, kind } = analysis.source;
  if (kind !== 'file') return void vscode.window.showInformationMessage('A plan is saved for a whole file.');
  const isBeside = isInUsersFolder(uri);
  const target = isBeside ? planUriOf(uri) : await askWhere(analysis, baseName(planUriOf(uri)), 'Plan');
  const report = target && (await finishedReport(analysis));
  if (!report) return;
  const { planFile, followsPlan } = analysis.state;
  const question = isBeside && planFile && plainInNotification(`Replace ${planFile} with your choices?`);
  if (question && !followsPlan && !(await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')))
    return;
  const text = writePlan(report.plan);
  if ((await save(analysis, target, () => Promise.resolve(text))) && isBeside) await analysis.useSavedPlan();
}

export async function saveChart(analysis: Analysis, chart: ChartName, scale?: string): Promise<void> {
  const uri = await askWhere(analysis, `${stemOf(analysis)}-${chart}.svg`, 'SVG');
  const report = uri && reportInView({ report: await finishedReport(analysis), scale });
  if (!report) return;
  await save(analysis, uri, () => analysis.workers.run({ type: 'export', format: 'svg', report, options: { chart } }));
}
