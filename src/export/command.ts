// The command line that reproduces a result.
import { flagName } from '../common/phrase';
import { quoteForPosix, quoteForPowerShell } from '../common/shell';
import { joinList, type List } from '../options/list';
import { OPTION_NAMES, OPTIONS, type OptionName, type Options } from '../options/table';

/** A plan is given by its path. */
type Flags = Omit<Options, 'plan'> & { plan?: string };

type Shell = 'posix' | 'powershell';

/** Windows PowerShell mangles the double quotes that a name with a comma needs, so its column number stands in. */
function numberAwkwardNames(list: List, columns: readonly string[]): List {
  if (typeof list === 'string') return list;
  return list.map((entry) => {
    const awkward = typeof entry === 'string' && /[,"\p{Cc}]|^[\s#]|[\s\\]$/u.test(entry);
    return awkward && columns.includes(entry) ? columns.indexOf(entry) + 1 : entry;
  });
}

function flagWords(option: OptionName, value: Flags[OptionName], columns: readonly string[]): string[] {
  const flag = flagName(option);
  const { form } = OPTIONS[option].type;
  // With a key, a missing answer scores 0 unless listwise deletion is asked for.
  const isDefault = value === OPTIONS[option].default && option !== 'missing';
  if (value === undefined || value === false || isDefault || (form === 'file' && option !== 'plan')) return [];
  if (value === true) return [flag];
  const list = typeof value === 'object' ? (value as Exclude<List, string>) : String(value);
  const texts =
    form === 'several'
      ? [list].flat().map(String)
      : [form === 'values' ? joinList(list, 'values') : joinList(numberAwkwardNames(list, columns))];
  return texts
    .filter((text) => text !== '')
    .flatMap((text) => (text.startsWith('--') ? [`${flag}=${text}`] : [flag, text]));
}

/**
 * `file` is a path, or `-` for standard input.
 * `columns` is the report's `input.layout.columns`, which lets a name that is hard to quote be given by its number.
 */
export function toCommand(file: string, options: Flags, shell: Shell, columns: readonly string[] = []): string {
  const path = /^-.|^verify$/.test(file) ? `./${file}` : file;
  const flags = OPTION_NAMES.flatMap((name) => flagWords(name, options[name], columns));
  return ['glb', path, ...flags].map(shell === 'posix' ? quoteForPosix : quoteForPowerShell).join(' ');
}
