import { basename } from 'node:path';
import { analyzeContents, readFor } from '../analysis/analyze';
import { toRequest, type Request } from '../analysis/options';
import { ALL_PARTS, CHECKING_PARTS, SCRIPT_PARTS } from '../analysis/parts';
import { personScoresOf } from '../analysis/person-scores';
import { GlbError } from '../common/errors';
import { formatOfFile, OUTPUT_FORMATS, type Format } from '../common/file-formats';
import { compact, type Absent } from '../common/collections';
import { prose } from '../common/format';
import { toRScript } from '../export/r/script';
import { WRITERS, type Output, type RenderOptions } from '../export/render';
import { describeUnscored, toScoresCsv } from '../export/scores';
import { DEFAULT_WIDTH } from '../export/text';
import type { Options } from '../options/table';
import { readPlan } from '../plan/read';
import { describeUnsettled } from '../report/describe';
import type { Report } from '../report/report';
import { scaleReports } from '../report/scale-report';
import { badArgument, type Arguments } from './arguments';
import { checkTarget, print, readSource, release, save, sourceName, STANDARD_INPUT, warn } from './files';
import { progressLine } from './progress';

const [NARROWEST_PAGE, WIDEST_PAGE] = [40, 120];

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
  const [key, script] = [keyPath && (await readSource(keyPath)), scriptPath && (await readSource(scriptPath))];
  return toRequest({ ...flags, ...(key && { keyFile: key }), ...(script && { scalesFrom: script }) }, planned);
}

/** The report, what the format makes of it, and what to say beside that. */
async function render(
  path: string,
  options: Request,
  format: Format,
  rendering: RenderOptions,
): Promise<[Report, Output, string?]> {
  const bytes = await readSource(path);
  const contents = await readFor(bytes, options);
  release(bytes);
  if (format === 'r') {
    const report = await analyzeContents(contents, options, SCRIPT_PARTS);
    return [report, toRScript(report, contents, path === STANDARD_INPUT ? undefined : basename(path))];
  }
  if (format === 'scores') {
    const scores = personScoresOf(contents, options);
    const report = await analyzeContents(contents, options, CHECKING_PARTS);
    return [report, toScoresCsv(scores, rendering), describeUnscored(scores)];
  }
  const parts = format === 'plan' ? CHECKING_PARTS : ALL_PARTS;
  // Beside scales, all the items together are one row, but for scripts and for whoever asks for their factors.
  const isRow = !['json', 'csv', 'plan'].includes(format) && options.factors === undefined;
  const report = await analyzeContents(contents, options, parts, isRow);
  return [report, await WRITERS[format](report, rendering, () => import('./pages.js'))];
}

/** What is left to settle. A plan confirms what was guessed, so that is told once more, and waits for nothing. */
function warningsOn(report: Report, format: Format): (string | Absent)[] {
  const guesses = format === 'plan' && report.notices.find(({ code }) => code === 'unconfirmed');
  const notices = report.notices.filter((notice) => notice.blocks && notice !== guesses);
  const claims = guesses && guesses.phrase!.filter((piece) => typeof piece === 'string').join('');
  const confirmed = claims && `${claims}Using the plan confirms this, so read it first.`;
  return [confirmed, describeUnsettled({ notices }), ...notices.map(({ message }) => message)];
}

/** `glb FILE`. Returns whether the GLB is certified: that of all the items together, and that of each scale. */
export async function reportCommand(path: string, flags: Arguments): Promise<boolean> {
  const { format: given, json, chart, output, ...chosen } = flags;
  const target = output === STANDARD_INPUT ? undefined : output;
  const format = chooseFormat({ format: given, json, chart, output });
  const inputs = [path, chosen.plan, chosen.keyFile, chosen.scalesFrom].filter((input) => typeof input === 'string');
  if (target !== undefined) await checkTarget(target, inputs);
  else if (format === 'docx' && process.stdout.isTTY)
    throw badArgument('A Word document cannot be printed: add --output FILE.docx.');
  if (format === 'html' || chart === 'correlations') chosen.correlations = true;

  const progress = progressLine(process.stderr);
  const options = { ...(await loadOptions(chosen)), onProgress: progress.show };
  const [report, content, remark] = await render(path, options, format, {
    source: basename(sourceName(path)),
    chart,
    brief: format === 'text' && !options.full,
    ...(target === undefined ? { width: pageWidth() } : { byteOrderMark: true }),
  }).finally(progress.clear);
  if (content === null) throw new GlbError('no-chart', `This result has no ${prose(chart, 'chart')} to draw.`);
  await (target === undefined ? print(content) : save(target, content));
  compact([remark, ...(OUTPUT_FORMATS[format].isBare ? warningsOn(report, format) : [])]).forEach(warn);
  return [report, ...scaleReports(report)].every(({ solution }) => solution.status === 'certified');
}
