/** Ids, or programmes' names. The first that each had stays its key, and no name is ever given to two. */
export class Names {
  private readonly keys: Set<string>;
  private readonly corrected = new Map<string, string>();
  /** The key of every name that a correction has given. */
  private readonly given = new Map<string, string>();
  /** Made when first needed, since most names are spelt as their keys are. */
  private index?: Map<string, string>;

  /** `normal` makes the spellings of one name equal. */
  constructor(
    keys: Iterable<string>,
    private readonly normal: (name: string) => string,
  ) {
    this.keys = new Set(keys);
  }

  add(key: string): void {
    this.keys.add(key);
    this.index?.set(this.normal(key), key);
  }

  correct(key: string, name: string): void {
    this.corrected.set(key, name);
    this.given.set(name, key);
    this.index?.set(this.normal(name), key);
  }

  nameOf(key: string): string {
    return this.corrected.get(key) ?? key;
  }

  /** Of a name exactly as `nameOf` gave it. Any other is its own key. */
  keyOf(name: string): string {
    return this.given.get(name) ?? name;
  }

  /** The key, by any spelling of a present or former name. */
  find(name: string): string | undefined {
    if (this.keys.has(name)) return name;
    this.index ??= new Map(this.everyName().map((known) => [this.normal(known), this.keyOf(known)]));
    return this.index.get(this.normal(name));
  }

  /** The same, but not by a former name. */
  findPresent(name: string): string | undefined {
    const key = this.find(name);
    if (key === undefined || !this.corrected.has(key)) return key;
    return this.normal(this.nameOf(key)) === this.normal(name) ? key : undefined;
  }

  everyKey(): string[] {
    return [...this.keys];
  }

  everyName(): string[] {
    return [...this.keys, ...this.given.keys()];
  }
}
