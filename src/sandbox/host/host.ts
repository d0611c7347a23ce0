import { rootOf } from "./api/root.ts";
import { HostError, UnknownMember } from "./errors.ts";
import { Interpreter, usesWorkbook, type Batch, type BatchOutcome } from "./interpreter.ts";
import type { Sheet } from "./sheet.ts";
import { Workbook } from "./workbook.ts";

const PAYLOAD_LIMIT = 5_000_000;
const DISPATCH = { batch: 93, commandCompleted: 94, messages: 33, commandInvoked: 39 };
const EVENTS = { changed: 10, deleted: 15, calculated: 16 };
const EVENT_CATEGORY = 65_536;
const ERROR_VALUES: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };
const STATUS = { success: 0, internalError: 5001, editMode: 5004 };

export interface HostOptions {
  /** Runs an action in a task of its own. */
  later?: (action: () => void) => unknown;
  /** The manifest's minimum: office.js then refuses anything newer. */
  excelApi: string;
  locale?: string;
  /** Without it Excel reports no theme, as on the web. */
  theme?: string;
}

export type FunctionResult = { value: unknown } | { error: string; message: string };
type Callback = (...values: unknown[]) => void;

/** Arrays cross the desktop bridge in this wrapping. */
function safeArray(value: unknown): unknown {
  return Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;
}

/** The timer is looked up each time, since the tour of the screens replaces it to hold a run still. */
const afterTimeout = (action: () => void): unknown => setTimeout(action);

const BEYOND_ASCII = /[\u0080-\uFFFF]/;

/** Encoding megabytes only to count them would take a fifth of the host's time. */
const bytesOf = (text: string): number =>
  BEYOND_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;

function answerTo({ results, failure }: BatchOutcome): string {
  if (!failure) return JSON.stringify({ Results: results, TraceIds: [] });
  const { error, index } = failure;
  return JSON.stringify({
    Error: { Code: error.code, Message: error.message, HttpStatusCode: 400, Location: "", ActionIndex: index },
    ProcessedResults: { Results: results },
  });
}

const RESPONSE_TOO_LARGE = answerTo({
  results: [],
  failure: { error: new HostError("ResponsePayloadSizeLimitExceeded"), index: 0 },
});

/** The stand-in Excel: a workbook behind the bridge that Microsoft's office.js expects of desktop Excel. */
export class Host {
  book = new Workbook();
  /** One entry per round trip to the workbook. `start` and `time` are in milliseconds. */
  syncs: { request: number; response: number; actions: number; start: number; time: number }[] = [];
  /** Uses of anything that the stand-in does not know. */
  readonly faults: string[] = [];
  /** Called before each action, with the numbers of its sync and of itself. Returning an error code fails it. */
  interfere?: (sync: number, action: number) => string | undefined;
  beforeBatch?: () => void;
  afterBatch?: () => void;
  onShowPane?: () => void;
  /** Resolves when the add-in's functions can be called. */
  readonly functionsReady: Promise<void>;
  private readonly handlers = new Map<number, Callback>();
  private readonly waiting = new Map<string, (result: FunctionResult) => void>();
  private readonly interpreter: Interpreter;
  private readonly unannounced: Sheet[] = [];
  private lastInvocation = 0;

  constructor(private readonly options: HostOptions) {
    let ready = (): void => undefined;
    this.functionsReady = new Promise((resolve) => {
      ready = resolve;
    });
    this.interpreter = new Interpreter(() => rootOf(this.book), {
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => undefined },
      "Microsoft.AppRuntime.AppRuntimeService": { SetAppRuntimeState: () => this.onShowPane?.() },
      "Microsoft.ExcelServices.CustomFunctions": {
        _SetOsfControlContainerReadyForCustomFunctions: () => ready(),
        _GetEnabledFeatures: () => [],
        SetInvocationArrayResults: (results: [number, boolean, unknown, number][]) => {
          for (const [id, succeeded, value, code] of results) {
            this.settle(String(id), succeeded ? { value } : { error: ERROR_VALUES[code], message: String(value) });
          }
        },
      },
    });
  }

  /** To be `window.external` before office.js loads. */
  external(): object {
    const { excelApi, locale = "en-US", theme, later = afterTimeout } = this.options;
    const context = {
      GetAppType: 1,
      GetSolutionRef: 1,
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetAppUILocale: locale,
      GetAppDataLocale: locale,
      GetDocUrl: "",
      GetAppCapabilities: 0,
      GetActivationMode: 0,
      GetControlIntegrationLevel: 0,
      GetSolutionToken: "",
      GetOfficeThemeInfo: theme && JSON.stringify({ bodyBackgroundColor: theme === "dark" ? 0x262626 : 0xffffff }),
      GetSupportedMatrix: JSON.stringify({ excelapi: excelApi, customfunctions: "1.9", sharedruntime: "1.1" }),
      GetSettings: { Read: () => undefined, Write: () => undefined },
    };
    return {
      // The last two fields switch telemetry off, and the shared runtime and custom functions on.
      GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
      RegisterEvent: (id: number, _target: string, handler: Callback, done: Callback) => {
        this.handlers.set(id, handler);
        done(safeArray([STATUS.success]));
      },
      UnregisterEvent: (_id: number, _target: string, done: Callback) => done(safeArray([STATUS.success])),
      Execute: (id: number, parameters: unknown[], done: Callback) =>
        later(() => done(safeArray(this.execute(id, parameters)))),
    };
  }

  /** Announces the add-in's own changes that are still to be announced. */
  announceChanges(): void {
    for (const sheet of this.unannounced.splice(0)) this.notify("changed", sheet, "ThisLocalAddin");
  }

  notify(event: keyof typeof EVENTS, sheet: Sheet, cause: "Unknown" | "ThisLocalAddin" = "Unknown"): void {
    const triggerSource = this.book.quirks.hasTriggerSource ? cause : undefined;
    const details = { worksheetId: sheet.id, source: "Local", changeType: "RangeEdited", address: "A1", triggerSource };
    this.send([EVENT_CATEGORY, EVENTS[event], "Workbook", JSON.stringify(details), "", false]);
  }

  /** Omitted arguments must be given as null, as Excel gives them. */
  callFunction(id: string, values: unknown[]): Promise<FunctionResult> {
    return this.invoke((invocation) =>
      this.send([1, 1000, "", JSON.stringify([invocation, id, values, "Sheet1!A1", 0]), "", false]),
    );
  }

  /** Resolves when the button's function reports that it has completed. */
  pressRibbonButton(functionName: string): Promise<FunctionResult> {
    const { commandInvoked } = DISPATCH;
    const event = JSON.stringify({ source: { id: functionName } });
    return this.invoke((invocation) =>
      this.handlers.get(commandInvoked)!(commandInvoked, safeArray([String(invocation), functionName, event])),
    );
  }

  private invoke(start: (invocation: number) => void): Promise<FunctionResult> {
    return new Promise((resolve) => {
      this.lastInvocation++;
      this.waiting.set(String(this.lastInvocation), resolve);
      start(this.lastInvocation);
    });
  }

  private settle(invocation: string, result: FunctionResult): void {
    this.waiting.get(invocation)?.(result);
    this.waiting.delete(invocation);
  }

  private send(entry: unknown[]): void {
    this.handlers.get(DISPATCH.messages)?.(DISPATCH.messages, safeArray([entry]));
  }

  private fault(error: UnknownMember): void {
    this.faults.push(error.message);
    console.error(error.message);
  }

  /** Returns a status, followed by the answer if there is one. */
  private execute(id: number, parameters: unknown[]): unknown[] {
    if (id === DISPATCH.batch) return this.executeBatch(String((parameters[0] as unknown[])[4]));
    if (id === DISPATCH.commandCompleted) {
      this.settle(String(parameters[0]), { value: parameters[1] });
      return [STATUS.success];
    }
    this.fault(new UnknownMember(`the call ${id}`));
    return [STATUS.internalError];
  }

  private executeBatch(body: string): unknown[] {
    const start = performance.now();
    const batch = JSON.parse(body) as Batch;
    const onWorkbook = usesWorkbook(batch);
    if (onWorkbook) {
      this.beforeBatch?.();
      if (this.book.editing) return [STATUS.editMode];
    }

    const request = bytesOf(body);
    const outcome = this.interpreter.run(batch, (action) => {
      if (request > PAYLOAD_LIMIT) throw new HostError("RequestPayloadSizeLimitExceeded");
      const code = onWorkbook ? this.interfere?.(this.syncs.length, action) : undefined;
      if (code) throw new HostError(code);
    });
    if (outcome.failure?.error instanceof UnknownMember) this.fault(outcome.failure.error);
    const answer = answerTo(outcome);
    const response = bytesOf(answer);

    if (onWorkbook) {
      this.afterBatch?.();
      this.unannounced.push(...this.book.touched);
      this.book.touched.clear();
      if (!this.book.quirks.lateEvents) this.announceChanges();
      this.syncs.push({ request, response, actions: batch.Actions.length, start, time: performance.now() - start });
    }
    return [STATUS.success, [200, [], response > PAYLOAD_LIMIT ? RESPONSE_TOO_LARGE : answer]];
  }
}
