/** The oldest Excel that the manifest admits, which is the one that the host pretends to be. */
export function excelApiOf(manifest: string): string {
  return /Name="ExcelApi" MinVersion="([\d.]+)"/.exec(manifest)![1];
}
