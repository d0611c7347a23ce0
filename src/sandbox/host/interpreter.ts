// Runs the batches that office.js 1.1.110 sends. Their protocol is undocumented, which is why that version is pinned.

import { Collection } from "./api/building-blocks.ts";
import { Range } from "./api/range.ts";
import { HostError, UnknownMember } from "./errors.ts";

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

export interface BatchOutcome {
  results: object[];
  failure?: { error: HostError; index: number };
}

const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

type Target = Record<string, unknown> | null;

/** A batch that only makes new objects talks to the runtime's services. */
export function usesWorkbook({ ObjectPaths }: Batch): boolean {
  return Object.values(ObjectPaths).some(({ ObjectPathType }) => ObjectPathType !== PATH.newObject);
}

function member(target: Target, name: string): unknown {
  if (target === null) throw new HostError("InvalidObjectPath", `${name} was used on a null object.`);
  if (!(name in target)) throw new UnknownMember(`${target.constructor.name}.${name}`);
  return target[name];
}

function identityOf(target: Target): object | null {
  if (target === null) return null;
  return "Id" in target ? { Id: target.Id } : {};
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

/** False if the target has no such property, or only reads it. */
function setProperty(target: Target, name: string, value: unknown): boolean {
  if (target === null || !(name in target)) return false;
  return Reflect.set(target, name, value);
}

/** Where an object path can start. */
interface Origins {
  root: () => object;
  services: Record<string, object>;
  /** Ranges that office.js holds on to between batches. */
  references: Map<string, Target>;
}

/** The objects that one batch speaks of. Each path is followed once, or Add would run twice. */
class BatchObjects {
  private readonly resolved = new Map<number, Target>();

  constructor(
    private readonly paths: Batch["ObjectPaths"],
    private readonly origins: Origins,
  ) {}

  resolve(id: number): Target {
    if (!this.resolved.has(id)) this.resolved.set(id, this.follow(this.paths[id]) as Target);
    return this.resolved.get(id)!;
  }

  argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}): unknown[] {
    return Arguments.map((value, index) => {
      const pathId = ReferencedObjectPathIds[index];
      return pathId ? this.resolve(pathId) : value;
    });
  }

  call(target: Target, name: string, info?: ArgumentInfo): unknown {
    const method = member(target, name) as (...values: unknown[]) => unknown;
    return method.apply(target, this.argumentsOf(info));
  }

  private follow({ ObjectPathType: type, Name, ParentObjectPathId: parent, ArgumentInfo }: ObjectPath): unknown {
    const { root, services, references } = this.origins;
    if (type === PATH.global) return root();
    if (type === PATH.newObject) return member(services, Name);
    if (type === PATH.method) return this.call(this.resolve(parent), Name, ArgumentInfo);
    if (type === PATH.property) return member(this.resolve(parent), Name);
    if (type === PATH.indexer) return this.call(this.resolve(parent), "GetItem", ArgumentInfo);
    if (type === PATH.nullObject) return null;
    if (type === PATH.reference && references.has(Name)) return references.get(Name);
    throw new UnknownMember(`the object path ${type} ${Name}`);
  }
}

export class Interpreter {
  private readonly origins: Origins;
  private lastReference = 0;

  constructor(root: Origins["root"], services: Origins["services"]) {
    this.origins = { root, services, references: new Map() };
  }

  /** Nothing is rolled back: what ran before a failure stays done. `before` may throw, to fail an action. */
  run({ Actions, ObjectPaths }: Batch, before: (index: number) => void): BatchOutcome {
    const objects = new BatchObjects(ObjectPaths, this.origins);
    const results: object[] = [];
    for (const [index, action] of Actions.entries()) {
      try {
        before(index);
        const value = this.perform(action, objects);
        if (value !== undefined) results.push({ ActionId: action.Id, Value: value });
      } catch (thrown) {
        const error = thrown instanceof HostError ? thrown : new UnknownMember(`how to do this: ${String(thrown)}`);
        return { results, failure: { error, index } };
      }
    }
    return { results };
  }

  /** Returns the action's answer, or undefined if it has none. */
  private perform(action: Action, objects: BatchObjects): unknown {
    const { ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo } = action;
    // office.js registers an event handler only once its trace is answered.
    if (type === ACTION.trace) return null;
    if (Name === "_KeepReference") return undefined;
    if (Name === "_RemoveReference") {
      const [id] = objects.argumentsOf(ArgumentInfo);
      this.origins.references.delete(String(id));
      return undefined;
    }
    const target = objects.resolve(ObjectPathId);
    if (type === ACTION.instantiate)
      return target instanceof Range ? { _ReferenceId: this.keep(target) } : identityOf(target);
    if (type === ACTION.query) return query(target, QueryInfo?.Select);
    if (type === ACTION.method) return objects.call(target, Name, ArgumentInfo);
    if (type === ACTION.setProperty) {
      const [value] = objects.argumentsOf(ArgumentInfo);
      const wasSet = setProperty(target, Name, value);
      if (wasSet) return undefined;
    }
    throw new UnknownMember(`action ${type} on ${target?.constructor.name}.${Name}`);
  }

  private keep(target: Target): string {
    this.lastReference++;
    const id = `range${this.lastReference}`;
    this.origins.references.set(id, target);
    return id;
  }
}
