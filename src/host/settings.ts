import * as vscode from 'vscode';
import { OPTION_NAMES, OPTIONS, type Options } from '../options/table';

const ANALYSIS_SETTINGS = OPTION_NAMES.filter((name) => OPTIONS[name].setting);

/** The options that hold for a file until the user chooses others for it. */
export function defaultSettings(uri: vscode.Uri): Options {
  const configuration = vscode.workspace.getConfiguration('glb', uri);
  const entries = ANALYSIS_SETTINGS.map((name) => [name, configuration.get(name)] as const);
  // The library's own default can depend on the data, as that for missing answers does on a key.
  return Object.fromEntries(
    entries.filter(([name, value]) => value !== null && value !== undefined && value !== OPTIONS[name].default),
  );
}

export function changesDefaults(event: vscode.ConfigurationChangeEvent, uri: vscode.Uri): boolean {
  return ANALYSIS_SETTINGS.some((name) => event.affectsConfiguration(`glb.${name}`, uri));
}

export function isEnabled(feature: 'codeLens' | 'recomputeOnEdit', scope: vscode.ConfigurationScope): boolean {
  return vscode.workspace.getConfiguration('glb', scope).get(feature, true);
}
