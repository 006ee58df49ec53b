// R's objects, after "Serialization Formats" in R Internals. Code is only stepped over, and vectors are read where they lie.
import { checkpoint, type Control } from '../../../common/control';
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import type { Cell } from '../../rows/source';
import type { ByteReader } from '../binary/byte-reader';

export interface RObject {
  /** `foreign` is a vector in some package's own form. */
  kind: 'number' | 'logical' | 'text' | 'list' | 'foreign' | 'other';
  length: number;
  /** Of a vector. NA is ''. */
  at: (index: number) => Cell;
  /** Of doubles, in whose bits the package bit64 keeps integers. */
  int64At?: (index: number) => Cell;
  /** Of a list. */
  items?: RObject[];
  /** Of a pairlist. */
  tags?: string[];
  attributes?: RObject;
}

/** Decodes a string, by the encoding that its flags give. */
export type Decode = (start: number, end: number, flags: number) => string;

// prettier-ignore
const enum Type {
  Symbol = 1, Pairlist, Closure, Environment, Promise, Call, Special, Builtin, String, Logical,
  Integer = 13, Real, Complex, Strings, Dots, List = 19, Expressions, Bytecode, Pointer, WeakReference, Raw, S4,
  Altrep = 238, PairlistWithAttributes, CallWithAttributes, BaseEnvironment, EmptyEnvironment, Repeat, FirstOfRepeats,
  Persistent = 247, Package, Namespace, BaseNamespace, MissingArgument, Unbound, GlobalEnvironment, Null, Reference,
}
const PAIRS = [Type.Pairlist, Type.Closure, Type.Promise, Type.Call, Type.Dots];
const CODE_PAIRS = [Type.Pairlist, Type.Call, Type.PairlistWithAttributes, Type.CallWithAttributes];
const [HAS_ATTRIBUTES, HAS_TAG] = [1 << 9, 1 << 10];
const [NA_INTEGER, NA_INT64] = [-(2 ** 31), -(2 ** 63)];
const MOST_OBJECTS = 2_000_000;
const MOST_DEPTH = 50_000;
const STEPS_PER_CHECKPOINT = 200_000;

const typeOf = (flags: number): Type => flags & 0xff;

const NOTHING: RObject = { kind: 'other', length: 0, at: () => '' };
const listOf = (items: RObject[]): RObject => ({ ...NOTHING, kind: 'list', length: items.length, items });

export const attribute = ({ attributes }: RObject, name: string): RObject =>
  attributes?.items?.[attributes.tags?.indexOf(name) ?? -1] ?? NOTHING;

/** A step yields each step that it needs, and is sent the result, so that deep nesting cannot overflow the call stack. */
type Step = Generator<Step, RObject, RObject>;

export function readObject(reader: ByteReader, decode: Decode, control: Control): RObject {
  const { view, isLittleEndian } = reader;
  const references: RObject[] = [];
  let kept = 0;
  const keep = (objects: RObject[], object: RObject): RObject => {
    if (++kept > MOST_OBJECTS) throw tooManyObjects();
    objects.push(object);
    return object;
  };
  const remember = (object: RObject): RObject => keep(references, object);
  const int32At = (at: number): number => view.getInt32(at, isLittleEndian);

  function strings(length: number): RObject {
    const starts = new Uint32Array(length);
    for (let index = 0; index < length; index++) {
      starts[index] = reader.at;
      if (typeOf(reader.int32()) !== Type.String) throw reader.unexpected('no text where it belongs');
      const size = reader.int32();
      if (size !== -1) reader.skip(size);
    }
    const stringAt = (at: number): string => decode(at + 8, at + 8 + Math.max(0, int32At(at + 4)), int32At(at));
    return { kind: 'text', length, at: (index) => (index < length ? stringAt(starts[index]) : '') };
  }

  function numbers(type: Type): RObject {
    const size = type === Type.Real ? 8 : 4;
    const length = reader.count(size);
    const start = reader.skip(length * size);
    const at = (index: number): Cell => {
      if (index >= length) return '';
      const value = size === 8 ? view.getFloat64(start + 8 * index, isLittleEndian) : int32At(start + 4 * index);
      return Number.isNaN(value) || (size === 4 && value === NA_INTEGER) ? '' : value;
    };
    if (type !== Type.Real) return { kind: type === Type.Logical ? 'logical' : 'number', length, at };
    const int64At = (index: number): Cell => {
      const value = index < length ? Number(view.getBigInt64(start + 8 * index, isLittleEndian)) : NA_INT64;
      return value === NA_INT64 ? '' : value;
    };
    return { kind: 'number', length, at, int64At };
  }

  function* skipItems(count: number): Step {
    for (let done = 0; done < count; done++) yield item();
    return NOTHING;
  }

  function* item(flags = reader.int32()): Step {
    const type = typeOf(flags);
    if (PAIRS.includes(type)) return yield pairs(flags);
    if (type === Type.Symbol) return remember({ ...strings(1), kind: 'other' });
    if (type === Type.Altrep) return expand(yield item(), yield item(), yield item());
    if (type === Type.Reference) {
      const object = references[(flags >>> 8 || reader.int32()) - 1];
      if (!object) throw reader.unexpected('a reference to nothing');
      return object;
    }
    if (type >= Type.BaseNamespace || type === Type.BaseEnvironment || type === Type.EmptyEnvironment) return NOTHING;
    if (type >= Type.Persistent || type === Type.Environment) {
      remember(NOTHING);
      reader.skip(4);
      // Its enclosure, frame, hash table and attributes; or only its name.
      if (type === Type.Environment) yield skipItems(4);
      else strings(reader.count(8));
      return NOTHING;
    }
    const object = yield* content(type);
    return flags & HAS_ATTRIBUTES ? { ...object, attributes: yield item() } : object;
  }

  function* content(type: Type): Step {
    if (type === Type.Logical || type === Type.Integer || type === Type.Real) return numbers(type);
    if (type === Type.Strings) return strings(reader.count(8));
    if (type === Type.List || type === Type.Expressions) {
      const items: RObject[] = [];
      for (let left = reader.count(4); left > 0; left--) keep(items, yield item());
      return listOf(items);
    }
    if (type === Type.Pointer || type === Type.WeakReference) remember(NOTHING);
    else if (type === Type.Special || type === Type.Builtin || type === Type.Raw) reader.skip(reader.int32());
    else if (type === Type.String) reader.skip(Math.max(0, reader.int32()));
    else if (type === Type.Complex) reader.skip(16 * reader.int32());
    else if (type === Type.Bytecode) reader.skip(4);
    else if (type !== Type.S4) throw reader.unexpected('an object of an unknown type');
    return type === Type.Bytecode ? yield bytecode() : type === Type.Pointer ? yield skipItems(2) : NOTHING;
  }

  function* pairs(first: number): Step {
    const [items, tags]: [RObject[], string[]] = [[], []];
    const isList = typeOf(first) === Type.Pairlist;
    let flags = first;
    for (; PAIRS.includes(typeOf(flags)); flags = reader.int32()) {
      if (flags & HAS_ATTRIBUTES) yield item();
      const tag = flags & HAS_TAG ? yield item() : NOTHING;
      if (isList) tags.push(String(tag.at(0)));
      const object = yield item();
      if (isList) keep(items, object);
    }
    yield item(flags);
    return isList ? { ...NOTHING, items, tags } : NOTHING;
  }

  function* bytecode(): Step {
    yield item();
    for (let left = reader.count(8); left > 0; left--) yield constant();
    return NOTHING;
  }

  /** Bytecode has its own way to write calls, in which they can share their parts. */
  function* constant(): Step {
    let type: Type = reader.int32();
    if (type === Type.Bytecode) return yield bytecode();
    if (type === Type.Repeat || type === Type.FirstOfRepeats) reader.skip(4);
    if (type === Type.Repeat) return NOTHING;
    if (type === Type.FirstOfRepeats) type = reader.int32();
    if (!CODE_PAIRS.includes(type)) return yield item();
    // Any attributes, the tag, the head and the tail.
    yield skipItems(type >= Type.PairlistWithAttributes ? 2 : 1);
    yield constant();
    return yield constant();
  }

  /** Version 3 stores some vectors as the name of a class, and the state from which that class makes them. */
  function expand(info: RObject, state: RObject, attributes: RObject): RObject {
    const name = String(info.items?.[0]?.at(0));
    const inner = state.items?.[0] ?? NOTHING;
    if (name.startsWith('wrap_')) return { ...inner, attributes };
    if (name === 'deferred_string' && inner.kind === 'number')
      return { kind: 'text', length: inner.length, at: (index) => asText(inner.at(index)), attributes };
    if (name !== 'compact_intseq' && name !== 'compact_realseq') return { ...NOTHING, kind: 'foreign', attributes };
    const [length, first, step] = [0, 1, 2].map((index) => state.at(index)) as number[];
    if (![length, first].every(Number.isInteger) || length < 0 || Math.abs(step) !== 1)
      throw reader.unexpected('an impossible sequence');
    return { kind: 'number', length, at: (index) => (index < length ? first + step * index : ''), attributes };
  }

  const steps = [item()];
  let result = NOTHING;
  for (let count = 1; steps.length > 0; count++) {
    if (count % STEPS_PER_CHECKPOINT === 0) checkpoint(control, { task: 'Reading', fraction: 0 });
    const next = steps[steps.length - 1].next(result);
    if (next.done) {
      steps.pop();
      result = next.value;
    } else if (steps.push(next.value) > MOST_DEPTH) throw tooManyObjects();
  }
  return result;
}

/** R writes 15 digits. */
const asText = (cell: Cell): string => (typeof cell === 'number' ? String(Number(cell.toPrecision(15))) : cell);

function tooManyObjects(): GlbError {
  const limits = `${formatCount(MOST_OBJECTS)} objects, nested ${formatCount(MOST_DEPTH)} deep`;
  return new GlbError('too-large', `The file passes the limit of ${limits}. Save the table alone, with saveRDS.`);
}
