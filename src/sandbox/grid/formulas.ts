import type { FUniver } from "@univerjs/presets";
import type { Host } from "../host/host.ts";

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
