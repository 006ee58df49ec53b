/**
 * Draws so many people with replacement, and counts how often each comes. The draws are those of pure-rand's
 * xoroshiro128plus and uniformInt, whose two 64-bit words are at `state`.
 */
export function countDraws(state: usize, people: u32, counts: usize): void {
  let first = load<u64>(state);
  let second = load<u64>(state, 8);
  // Numbers from here up would favour the first people.
  const limit = ((u64(1) << 32) / people) * people;
  memory.fill(counts, 0, 4 * people);
  for (let left = people; left > 0;) {
    const drawn = u32(first + second) ^ 0x80000000;
    second ^= first;
    first = rotl(first, 24) ^ second ^ (second << 16);
    second = rotl(second, 37);
    if (u64(drawn) >= limit) continue;
    const count = counts + 4 * (drawn % people);
    store<u32>(count, load<u32>(count) + 1);
    left--;
  }
  store<u64>(state, first);
  store<u64>(state, second, 8);
}
