import type { JSX } from 'preact';
import type { ItemOption } from '../../src/report/report';
import { OPTION_COLUMNS, optionCells } from '../../src/report/tabulate-items';
import { change } from '../host';
import { DataTable } from '../parts/data-table';
import { Link } from '../parts/controls';
import type { ItemRow } from './rows';

const [BAR, HEIGHT, WIDTH] = [12, 18, 90];

/** For a question, a bar for each group from the weakest to the strongest. For a rating, one bar for everyone. */
function Bars({ option: { correct, byGroup, share } }: { option: ItemOption }): JSX.Element {
  const width = correct === null ? WIDTH : 3 * BAR;
  return (
    <svg class={correct === false ? 'bars' : 'bars main'} width={width} height={HEIGHT} aria-hidden>
      {correct === null ? (
        <rect y={4} width={Math.max(1, share * WIDTH)} height={HEIGHT - 6} />
      ) : (
        byGroup.map((chose, group) => (
          <rect x={group * BAR} y={(1 - chose) * (HEIGHT - 1)} width={BAR - 2} height={chose * (HEIGHT - 1) + 1} />
        ))
      )}
    </svg>
  );
}

export function ItemDetail({ row, options }: { row: ItemRow; options: ItemOption[] }): JSX.Element {
  const { name: item, isKeyed } = row;
  const shown = options[0].correct === null ? 3 : OPTION_COLUMNS.length;
  const table = {
    title: `Answers to ${item}`,
    columns: OPTION_COLUMNS.slice(0, shown),
    rows: options.map((option) => optionCells(option).slice(0, shown)),
    notes: [],
  };
  const accepted = options.filter(({ correct }) => correct).map(({ answer }) => answer);
  const action = (_row: string[], index: number): JSX.Element => {
    const { answer, correct } = options[index];
    const text = correct ? 'Count as wrong' : 'Count as right';
    return (
      <>
        <Bars option={options[index]} />
        {isKeyed && (!correct || accepted.length > 1) && (
          <Link
            label={`${text}: ${answer}`}
            onClick={() => change({ action: 'count-as-right', item, answer, counts: !correct })}
            children={text}
          />
        )}
      </>
    );
  };
  return <DataTable table={table} action={action} />;
}
