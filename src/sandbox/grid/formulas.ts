import type { FUniver, ICellData } from "@univerjs/presets";
import type { CellValue } from "../host/coercion.ts";
import type { Host } from "../host/host.ts";
import type { Sheet } from "../host/sheet.ts";

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  parameters: { dimensionality?: string }[];
}

/** Lets the grid's formulas call the add-in's functions, through Microsoft's custom functions runtime. */
export function connectFormulas(
  host: Host,
  univer: FUniver,
  functions: FunctionMetadata[],
  onError: (message: string) => void,
): void {
  for (const { id, name, description, parameters } of functions) {
    const call = async (...given: unknown[]): Promise<string> => {
      const values = parameters.map(({ dimensionality }, index) => {
        const value = given[index] ?? null;
        if (dimensionality === "matrix") return value === null || Array.isArray(value) ? value : [[value]];
        return Array.isArray(value) ? (value as unknown[][])[0][0] : value;
      });
      await host.functionsReady;
      const result = await host.callFunction(id, values);
      onError("error" in result ? `${name}: ${result.message}` : "");
      return ("error" in result ? result.error : result.value) as string;
    };
    univer.getFormula().registerAsyncFunction(name, call, description);
  }
}

type Spills = Record<string, Record<string, Record<string, Record<string, ICellData | null>>>>;

/** The grid keeps spilled values apart from its cells. In Excel the add-in would read them like any others. */
export function copySpills(host: Host, univer: FUniver): void {
  let spilled: { sheet: Sheet; row: number; column: number; value: CellValue }[] = [];
  univer.addEvent(univer.Event.CommandExecuted, (event) => {
    if (event.id !== "formula.mutation.set-array-formula-data") return;
    const [bySheet = {}] = Object.values((event.params as { arrayFormulaCellData: Spills }).arrayFormulaCellData);
    const before = spilled;
    for (const { sheet, row, column, value } of before)
      if (sheet.value(row, column) === value) sheet.put(row, column, { value: "" });
    spilled = host.book.sheets
      .flatMap((sheet) =>
        Object.entries(bySheet[sheet.id] ?? {}).flatMap(([row, cells]) =>
          Object.entries(cells).map(([column, cell]) => ({
            sheet,
            row: Number(row),
            column: Number(column),
            value: cell?.v ?? "",
          })),
        ),
      )
      .filter(({ sheet, row, column }) => !sheet.formula(row, column) && sheet.value(row, column) === "");
    for (const { sheet, row, column, value } of spilled) sheet.put(row, column, { value });
    for (const sheet of new Set([...before, ...spilled].map((cell) => cell.sheet))) host.notify("calculated", sheet);
  });
}
