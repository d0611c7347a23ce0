import { Collection } from "./api/building-blocks.ts";
import { Range } from "./api/range.ts";
import { HostError, UnknownMember } from "./errors.ts";

// The batch protocol of office.js 1.1.110. It is undocumented, which is why that version is pinned.

interface ArgumentInfo {
  Arguments?: unknown[];
  ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[] };
}

export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

type Target = Record<string, unknown> | null;

function member(target: Target, name: string): unknown {
  if (target === null) throw new HostError("InvalidObjectPath", `${name} was used on a null object.`);
  if (!(name in target)) throw new UnknownMember(`${target.constructor.name}.${name}`);
  return target[name];
}

function identityOf(target: Target): object | null {
  return target && ("Id" in target ? { Id: target.Id } : {});
}

function query(target: Target, select: string[] = []): object | null {
  if (target === null) return null;
  if (select.length === 0) throw new UnknownMember("a load that names no properties");
  if (target instanceof Collection) {
    const ofItems = select.map((name) => name.replace(/^items\//, ""));
    return { _Items: (target.items() as Target[]).map((item) => query(item, ofItems)) };
  }
  const properties = select.map((name) => name[0].toUpperCase() + name.slice(1));
  return { ...identityOf(target), ...Object.fromEntries(properties.map((name) => [name, member(target, name)])) };
}

export class Interpreter {
  private readonly references = new Map<string, Target>();
  private lastReference = 0;

  constructor(
    private readonly root: () => object,
    private readonly services: Record<string, object>,
  ) {}

  /** Nothing is rolled back: what ran before a failure stays done. `before` may throw, to fail an action. */
  run(
    { Actions, ObjectPaths }: Batch,
    before: (index: number) => void,
  ): { results: object[]; failure?: { error: HostError; index: number } } {
    // A path is resolved once per batch, or Add would run twice.
    const resolved = new Map<number, Target>();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}): unknown[] =>
      Arguments.map((value, index) =>
        ReferencedObjectPathIds[index] ? resolve(ReferencedObjectPathIds[index]) : value,
      );
    const call = (target: Target, name: string, info?: ArgumentInfo): unknown =>
      (member(target, name) as (...values: unknown[]) => unknown).apply(target, argumentsOf(info));
    const follow = ({ ObjectPathType: type, Name, ParentObjectPathId: parent, ArgumentInfo }: ObjectPath): unknown => {
      if (type === PATH.global) return this.root();
      if (type === PATH.newObject) return member(this.services, Name);
      if (type === PATH.method) return call(resolve(parent), Name, ArgumentInfo);
      if (type === PATH.property) return member(resolve(parent), Name);
      if (type === PATH.indexer) return call(resolve(parent), "GetItem", ArgumentInfo);
      if (type === PATH.nullObject) return null;
      if (type === PATH.reference && this.references.has(Name)) return this.references.get(Name);
      throw new UnknownMember(`the object path ${type} ${Name}`);
    };
    const resolve = (id: number): Target => {
      if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id]) as Target);
      return resolved.get(id)!;
    };
    const perform = ({ ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown => {
      // office.js registers an event handler only once its trace is answered.
      if (type === ACTION.trace) return null;
      if (Name === "_KeepReference") return undefined;
      if (Name === "_RemoveReference") return void this.references.delete(String(argumentsOf(ArgumentInfo)[0]));
      const target = resolve(ObjectPathId);
      if (type === ACTION.instantiate)
        return target instanceof Range ? { _ReferenceId: this.keep(target) } : identityOf(target);
      if (type === ACTION.query) return query(target, QueryInfo?.Select);
      if (type === ACTION.method) return call(target, Name, ArgumentInfo);
      if (
        type === ACTION.setProperty &&
        target &&
        Name in target &&
        Reflect.set(target, Name, argumentsOf(ArgumentInfo)[0])
      )
        return undefined;
      throw new UnknownMember(`action ${type} on ${target?.constructor.name}.${Name}`);
    };

    const results: object[] = [];
    for (const [index, action] of Actions.entries()) {
      try {
        before(index);
        const value = perform(action);
        if (value !== undefined) results.push({ ActionId: action.Id, Value: value });
      } catch (error) {
        return {
          results,
          failure: {
            index,
            error: error instanceof HostError ? error : new UnknownMember(`how to do this: ${String(error)}`),
          },
        };
      }
    }
    return { results };
  }

  private keep(target: Target): string {
    const id = `range${++this.lastReference}`;
    this.references.set(id, target);
    return id;
  }
}
