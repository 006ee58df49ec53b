// A plan of version 1 is a set of options, which are still a short way to write a plan.
import { splitList, type List } from '../options/list';

/** Notices that doubted the columns. Whoever accepted one had looked at the guess. */
const DOUBTS = ['check-items', 'doubtful-scale', 'background-item', 'dominant-item', 'column-left-out'];

export function fromVersion1<T extends { accept?: List; scales?: unknown }>(old: T): T {
  // The switch `scales` never had an effect.
  const plan = typeof old.scales === 'boolean' ? { ...old, scales: undefined } : old;
  if (typeof old.accept !== 'string' && !Array.isArray(old.accept)) return plan;
  const codes = splitList(old.accept).map(String);
  return {
    ...plan,
    accept: [...new Set(codes.map((code) => (DOUBTS.includes(code) ? 'unconfirmed' : code)))],
    // Accepting it kept the values as scores.
    ...(codes.includes('far-out-value') && { keepValues: true }),
  };
}
