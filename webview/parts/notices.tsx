import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { Notice } from '../../src/common/notice';
import { inEditorWords } from '../../src/options/mention';
import { offersFor } from '../../src/bridge/offers';
import { describeDeferred } from '../../src/report/describe';
import type { Report } from '../../src/report/report';
import { change, send } from '../host';
import { Navigation } from '../tabs/tab-bar';
import { Button, Link } from './controls';
import { Icon } from './icons';
import { WordOrder } from './word-order';

const SEVERITIES = { info: 'Note', warning: 'Warning', error: 'Error' };
const FIRST_NOTICES = 4;
/** The Set-up has a control for each of the others. */
const MOST_OFFERS = 5;
/** The fixes of a guess for which the Set-up has controls of its own. */
export const IN_SET_UP = ['confirm', 'include', 'exclude'];

function Entry({ notice, alert }: { notice: Notice; alert?: boolean }): JSX.Element {
  const { severity, line, column, columnIndex, unordered, unkeyed } = notice;
  const goTo = useContext(Navigation);
  const isGuess = notice.fixes?.some(({ action }) => action === 'confirm');
  const all = offersFor(notice).filter(({ main, change }) => main || !isGuess || !IN_SET_UP.includes(change.action));
  const offers = all.length > MOST_OFFERS ? [...all.slice(0, MOST_OFFERS - 1), all.at(-1)!] : all;
  // A refusal has nothing else to show, so its way out is open from the start.
  const [isEditing, setEditing] = useState(severity === 'error');
  const reveal = (): void => send('reveal', { line, column, columnIndex });
  return (
    <li class={`notice ${severity}`}>
      <Icon name={severity} label={SEVERITIES[severity]} />
      <div>
        <p>{inEditorWords(notice)}</p>
        <div class="links">
          {offers.map(({ main, title, change: edit }) =>
            main ? (
              <Button primary onClick={() => change(edit)} children={title} />
            ) : (
              <Link onClick={() => change(edit)} children={title} />
            ),
          )}
          {!isEditing && unordered && <Link onClick={() => setEditing(true)}>Put the words in order</Link>}
          {unkeyed && <Link onClick={() => goTo({ tab: 'setup', wantsKey: true })}>Give the key</Link>}
          {isGuess && <Link onClick={() => goTo({ tab: 'setup' })}>Check the set-up</Link>}
          {alert && <Link onClick={() => send('compute')}>Compute again</Link>}
          {line !== undefined && <Link onClick={reveal}>Go to line {line}</Link>}
        </div>
        {isEditing && unordered && <WordOrder key={JSON.stringify(unordered)} sets={unordered} />}
      </div>
    </li>
  );
}

/** With `alert`, a screen reader speaks them at once. */
export function Notices({ notices, alert }: { notices: Notice[]; alert?: boolean }): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  if (notices.length === 0) return null;
  const shown = showsAll || notices.length <= FIRST_NOTICES + 1 ? notices : notices.slice(0, FIRST_NOTICES);
  const unshown = notices.length - shown.length;
  return (
    <div class="notices" role={alert ? 'alert' : undefined}>
      <ul>
        {shown.map((notice) => (
          <Entry key={notice.message} notice={notice} alert={alert} />
        ))}
      </ul>
      {unshown > 0 && <Link onClick={() => setShowsAll(true)}>Show {unshown} more notices</Link>}
    </div>
  );
}

/** What was left out as slow, with the way to ask for it. */
export function Deferred({ report }: { report: Report }): JSX.Element | null {
  const text = describeDeferred(report);
  if (!text) return null;
  return (
    <p class="note">
      {text} <Link onClick={() => send('compute', { full: true })}>Compute the rest</Link>
    </p>
  );
}
