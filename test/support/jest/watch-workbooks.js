// Keeps every output of XlsxWorkbook.toBytes. The mock is the real module, loaded only by the tests that use it.

jest.mock("../../../src/xlsx/xlsx-workbook.ts", () => {
  const { keepWritten } = jest.requireActual("../written-workbooks.js");
  const actual = jest.requireActual("../../../src/xlsx/xlsx-workbook.ts");
  const { XlsxWorkbook } = actual;
  const { open } = XlsxWorkbook;
  const { toBytes } = XlsxWorkbook.prototype;
  const inputs = new WeakMap();
  XlsxWorkbook.open = (bytes, onProgress) => {
    const workbook = open(bytes, onProgress);
    inputs.set(workbook, bytes);
    return workbook;
  };
  XlsxWorkbook.prototype.toBytes = function (onProgress) {
    const bytes = toBytes.call(this, onProgress);
    keepWritten(bytes, inputs.get(this));
    return bytes;
  };
  return actual;
});
