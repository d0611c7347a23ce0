/** Documented for every platform, but missing on the web. Asking calls into Excel, which may throw. */
function officeTheme(): Partial<Office.OfficeTheme> | undefined {
  try {
    return Office.context.officeTheme;
  } catch {
    return undefined;
  }
}

/** Undefined where Excel does not say. */
export function excelIsDark(): boolean | undefined {
  const { isDarkTheme, bodyBackgroundColor } = officeTheme() ?? {};
  if (isDarkTheme !== undefined || !bodyBackgroundColor) return isDarkTheme;
  const green = parseInt(bodyBackgroundColor.slice(3, 5), 16);
  return green < 128;
}
