import { useMemo, useState } from 'preact/hooks';
import type { CompletePlan } from '../../src/plan/plan';
import { change } from '../host';

/** Shows a scale's new name at once, so that an edit which follows before the host has answered goes by that name. */
export function useRenames(known: CompletePlan): [CompletePlan, (scale: string, name: string) => void] {
  const [sent, setSent] = useState<{ scale: string; name: string; isTaken?: boolean }[]>([]);
  const plan = useMemo(() => {
    let { scales } = known;
    for (const rename of sent) {
      rename.isTaken ||= !scales.some(({ name }) => name === rename.scale);
      if (!rename.isTaken)
        scales = scales.map((scale) =>
          scale.name === rename.scale ? { name: rename.name, items: scale.items } : scale,
        );
    }
    return { ...known, scales };
  }, [known, sent]);
  const rename = (scale: string, name: string): void => {
    change({ action: 'rename-scale', scale, name });
    setSent([...sent.filter(({ isTaken }) => !isTaken), { scale, name }]);
  };
  return [plan, rename];
}
