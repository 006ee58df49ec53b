import { basename } from 'node:path';
import { analyzeContents, readFor } from '../analysis/analyze';
import { toRequest, type Request } from '../analysis/options';
import { ALL_PARTS, CHECKING_PARTS, SCRIPT_PARTS } from '../analysis/parts';
import { personScoresOf, type PersonScores } from '../analysis/person-scores';
import { GlbError } from '../common/errors';
import { formatOfFile, OUTPUT_FORMATS, type Format } from '../common/file-formats';
import { printable } from '../common/printable';
import { toRScript } from '../export/r/script';
import { WRITERS, type RenderOptions } from '../export/render';
import { describeUnscored, toScoresCsv } from '../export/scores';
import { DEFAULT_WIDTH } from '../export/text';
import type { Options } from '../options/table';
import { readPlan } from '../plan/read';
import { describeUnsettled } from '../report/describe';
import type { Report } from '../report/report';
import { badArgument, type Arguments } from './arguments';
import { print } from './print';
import { progressLine } from './progress';
import { checkTarget, save } from './save';
import { readSource, sourceName, STANDARD_INPUT, statSource } from './source';

const NARROWEST_PAGE = 40;
const WIDEST_PAGE = 120;

function chooseFormat({ format, json, chart, output }: Arguments): Format {
  if (json && format && format !== 'json') throw badArgument(`--json and --format ${format} cannot both be given.`);
  const chosen = (json ? 'json' : format) ?? formatOfFile(output ?? '') ?? (chart ? 'svg' : 'text');
  if (chart && chosen !== 'svg') throw badArgument(`--chart goes with the format svg, not ${chosen}.`);
  return chosen;
}

function pageWidth(): number {
  const { isTTY, columns } = process.stdout;
  return isTTY && columns > 0 ? Math.max(NARROWEST_PAGE, Math.min(WIDEST_PAGE, columns)) : DEFAULT_WIDTH;
}

/** The flags that name a file become what the file holds. */
async function loadOptions({ plan, keyFile, scalesFrom, ...flags }: Options): Promise<Request> {
  const [planPath, keyPath, scriptPath] = [plan, keyFile, scalesFrom] as (string | undefined)[];
  const planned = planPath ? readPlan(await readSource(planPath), sourceName(planPath)) : {};
  return toRequest(
    {
      ...flags,
      ...(keyPath && { keyFile: await readSource(keyPath) }),
      ...(scriptPath && { scalesFrom: await readSource(scriptPath) }),
    },
    planned,
  );
}

async function analyzeFile(
  path: string,
  given: Request,
  format: Format,
): Promise<{ report: Report; scores?: PersonScores; script?: string }> {
  const progress = progressLine(process.stderr);
  const options = { ...given, onProgress: progress.show };
  try {
    const contents = await readFor(await readSource(path), options);
    if (format === 'r') {
      const report = await analyzeContents(contents, options, SCRIPT_PARTS);
      return { report, script: toRScript(report, contents, path === STANDARD_INPUT ? undefined : basename(path)) };
    }
    const scores = format === 'scores' ? personScoresOf(contents, options) : undefined;
    const parts = scores || format === 'plan' ? CHECKING_PARTS : ALL_PARTS;
    // Beside scales, all the items together are one row, but for scripts and for whoever asks for their factors.
    const isRow = parts === ALL_PARTS && !['json', 'csv'].includes(format) && options.factors === undefined;
    return { scores, report: await analyzeContents(contents, options, parts, isRow) };
  } finally {
    progress.clear();
  }
}

function warnIfUnsettled(report: Report): void {
  const lines = [
    describeUnsettled(report) ?? [],
    ...report.notices.filter(({ blocks }) => blocks).map(({ message }) => message),
  ].flat();
  for (const line of lines) process.stderr.write(`glb: ${printable(line)}\n`);
}

/** `glb FILE`. Returns whether the GLB is certified. */
export async function reportCommand(path: string, flags: Arguments): Promise<boolean> {
  const { format: given, json, chart, output, ...chosen } = flags;
  const target = output === STANDARD_INPUT ? undefined : output;
  const format = chooseFormat({ format: given, json, chart, output });
  const inputs = [path, chosen.plan, chosen.keyFile, chosen.scalesFrom].filter((input) => typeof input === 'string');
  if (target !== undefined) for (const input of inputs) checkTarget(target, statSource(input));
  else if (format === 'docx' && process.stdout.isTTY)
    throw badArgument('A Word document cannot be printed: add --output FILE.docx.');
  if (format === 'html' || chart === 'correlations') chosen.correlations = true;

  const options = await loadOptions(chosen);
  const { report, scores, script } = await analyzeFile(path, options, format);
  const rendering: RenderOptions = {
    source: basename(sourceName(path)),
    chart,
    brief: format === 'text' && !options.full,
    ...(target === undefined ? { width: pageWidth() } : { byteOrderMark: true }),
  };
  const content =
    format === 'scores'
      ? toScoresCsv(scores!, rendering)
      : format === 'r'
        ? script!
        : await WRITERS[format](report, rendering, () => import('./pages.js'));
  if (content === null) throw new GlbError('no-chart', `This result has no ${chart ?? 'bounds'} chart to draw.`);
  if (target === undefined) print(content);
  else await save(target, content);
  const unscored = scores && describeUnscored(scores);
  if (unscored) process.stderr.write(`glb: ${printable(unscored)}\n`);
  if (OUTPUT_FORMATS[format].isBare) warnIfUnsettled(report);
  return report.solution.status === 'certified';
}
