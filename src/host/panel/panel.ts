import * as vscode from 'vscode';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { describeProgress } from '../commands/progress';
import { baseName, isSameUri } from '../documents';
import { saveChart } from '../share/save';
import { openBookmark, toBookmark, type Bookmark } from './bookmark';
import { importFromScript } from './import-scales';
import { loadPage } from './page';
import { LARGE_PARTS, type FromPage, type Requests, type ToPage } from '../../bridge/protocol';
import type { AnalysisState } from '../../bridge/state';
import { inEditorWords } from '../../options/mention';
import { revealPlace } from './reveal';

const VIEW_TYPE = 'glb.report';
const BOOKMARK = 'bookmark';

/** The one report panel, which shows the analysis that was last asked for. */
export class Panel {
  analysis?: Analysis;
  private view?: vscode.WebviewPanel;
  private sent?: AnalysisState;
  private isUpdateDue = false;
  private following?: vscode.Disposable;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly analyses: Analyses,
  ) {
    context.subscriptions.push(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        // Version 0.1.0 kept the bookmark in the page.
        deserializeWebviewPanel: (view, kept?: { bookmark?: Bookmark }) => this.restore(view, kept?.bookmark),
      }),
      // A new selection takes the old one's place within the same turn, and then the panel stays.
      analyses.onDidChange((changed) => {
        if (!analyses.byId(changed.id)) setTimeout(() => void (this.analysis === changed && this.view?.dispose()));
      }),
    );
  }

  get active(): boolean {
    return this.view?.active ?? false;
  }

  show(analysis: Analysis, { preserveFocus }: { preserveFocus: boolean }): void {
    if (this.view) {
      this.view.reveal(this.wouldCover(analysis) ? vscode.ViewColumn.Beside : undefined, preserveFocus);
    } else {
      const isEmpty = vscode.window.tabGroups.activeTabGroup.tabs.length === 0;
      const viewColumn = isEmpty ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside;
      const place = { viewColumn, preserveFocus };
      this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Reliability', place, { enableFindWidget: true }));
    }
    this.follow(analysis);
  }

  /** Whether the data that is being edited shares the panel's group of tabs. */
  private wouldCover({ source }: Analysis): boolean {
    const editor = vscode.window.activeTextEditor;
    return !!editor && editor.viewColumn === this.view?.viewColumn && isSameUri(editor.document.uri, source.uri);
  }

  private async restore(view: vscode.WebviewPanel, pages: Bookmark | undefined): Promise<void> {
    // A hidden tab is restored only when it is first shown, and a newer panel may be open by then.
    const bookmark = this.context.workspaceState.get(BOOKMARK, pages);
    const analysis = this.view ? undefined : await openBookmark(this.analyses, bookmark);
    if (!analysis || this.view) return void view.dispose();
    this.adopt(view);
    this.follow(analysis);
    if (!analysis.state.report) void analysis.run();
  }

  private adopt(view: vscode.WebviewPanel): void {
    this.view = view;
    view.iconPath = vscode.Uri.joinPath(this.context.extensionUri, 'media/icon.png');
    view.webview.onDidReceiveMessage((message: FromPage) => this.analysis && this.receive(message, this.analysis));
    view.onDidDispose(() => {
      this.following?.dispose();
      // Its Cancel button has gone with it.
      this.analysis?.cancel();
      this.view = this.analysis = undefined;
    });
    loadPage(view.webview, this.context.extensionUri);
  }

  private follow(analysis: Analysis): void {
    this.following?.dispose();
    this.analysis = analysis;
    analysis.panel = this.view;
    this.following = vscode.Disposable.from(
      { dispose: () => (analysis.panel = undefined) },
      analysis.onDidChange(() => this.sendUpdate()),
      analysis.onDidPreview((preview) => this.send({ type: 'preview', preview })),
      analysis.onDidProgress((progress) => this.send({ type: 'progress', text: describeProgress(progress) })),
    );
    this.sendState(analysis);
  }

  private async receive({ id, request, argument }: FromPage, analysis: Analysis): Promise<void> {
    const requests: Requests = {
      ready: () => this.sendState(analysis),
      change: (change) => analysis.edit(change),
      enter: (entry) => analysis.enter(entry).then((refusal) => refusal && inEditorWords(refusal)),
      importScales: () => importFromScript(analysis),
      compute: (extras) => analysis.run(extras),
      cancel: () => analysis.cancel(),
      share: (command) => vscode.commands.executeCommand(`glb.${command}`, analysis.id),
      saveChart: ({ chart, scale }) => saveChart(analysis, chart, scale),
      reveal: (place) => revealPlace(analysis, place),
    };
    this.send({ type: 'answer', id, value: await requests[request](argument as never) });
  }

  /** The changes of one turn go as one, since each has the page drawn again. */
  private sendUpdate(): void {
    if (this.isUpdateDue) return;
    this.isUpdateDue = true;
    queueMicrotask(() => {
      this.isUpdateDue = false;
      if (this.analysis) this.sendState(this.analysis, this.sent);
    });
  }

  private sendState(analysis: Analysis, known?: AnalysisState): void {
    const { id, state, defaults, source } = analysis;
    // These must be right also while the page is hidden.
    const bookmark = toBookmark(analysis);
    if (JSON.stringify(bookmark) !== JSON.stringify(this.context.workspaceState.get(BOOKMARK)))
      void this.context.workspaceState.update(BOOKMARK, bookmark);
    this.view!.title = `Reliability: ${baseName(source.uri)}`;

    const unchanged = LARGE_PARTS.filter((part) => known && known[part] === state[part]);
    const spared = Object.fromEntries(unchanged.map((part) => [part, undefined]));
    this.sent = state;
    const whole = { ...state, id, defaults, uri: bookmark.uri, isWholeFile: source.kind === 'file' };
    this.send({ type: 'state', state: { ...whole, ...spared }, unchanged });
  }

  /** A hidden page is destroyed and hears nothing; it asks for the whole state when it comes back. */
  private send(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }
}
