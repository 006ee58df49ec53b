import { version } from '../../package.json';
import { GlbError } from '../common/errors';
import { printable } from '../common/printable';
import { badArgument, parseArguments } from './arguments';
import { fileError, print } from './files';
import { helpText } from './help';
import { reportCommand } from './report-command';
import { verifyCommand } from './verify-command';

const EXIT = { certified: 0, notCertified: 1, refused: 2, fault: 3 };

function onlyFile(paths: string[], usage: string): string {
  if (paths.length === 0) throw badArgument(`Name a file, or - for standard input: ${usage}. See glb --help.`);
  if (paths.length === 1) return paths[0];
  throw badArgument(
    `Name one file, not also "${paths[1]}". Separate a list with commas, and put quotes around a pattern or a space.`,
  );
}

async function run(args: string[]): Promise<boolean> {
  const { positionals, flags } = parseArguments(args);
  if (flags.help || flags.version) {
    await print(flags.help ? helpText() : `${version}\n`);
    return true;
  }
  if (positionals[0] === 'verify')
    return verifyCommand(onlyFile(positionals.slice(1), 'glb verify REPORT.json'), flags);
  return reportCommand(onlyFile(positionals, 'glb FILE'), flags);
}

/** V8 tells only by its message that it could not get the memory. */
const lacksMemory = (error: unknown): boolean => error instanceof RangeError && /allocat/i.test(error.message);

function fail(error: unknown): void {
  if (lacksMemory(error)) return fail(new GlbError('too-large', 'There is not enough memory for this input.'));
  const refused = error instanceof GlbError;
  const message = refused ? error.message : `A fault in glb ${version} itself, not in your file: ${String(error)}`;
  process.stderr.write(`glb: ${message.split('\n').map(printable).join('\n')}\n`);
  process.exitCode = refused ? EXIT.refused : EXIT.fault;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(fileError('print the report', error));
});
process.stderr.on('error', () => {});

// Setting the code, unlike process.exit, lets a slow pipe drain.
run(process.argv.slice(2)).then((certified) => {
  process.exitCode ??= certified ? EXIT.certified : EXIT.notCertified;
}, fail);
