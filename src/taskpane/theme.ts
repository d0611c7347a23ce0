import { teamsHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

const CONTRAST = "(prefers-contrast: more) and (prefers-color-scheme: dark)";
const DARK = "(prefers-color-scheme: dark)";

function currentTheme(hostIsDark: boolean | undefined): Theme {
  if (matchMedia(CONTRAST).matches) return teamsHighContrastTheme;
  const isDark = hostIsDark ?? matchMedia(DARK).matches;
  return isDark ? webDarkTheme : webLightTheme;
}

function subscribe(onChange: () => void): () => void {
  const queries = [CONTRAST, DARK].map((query) => matchMedia(query));
  for (const query of queries) query.addEventListener("change", onChange);
  return () => queries.forEach((query) => query.removeEventListener("change", onChange));
}

/** `hostIsDark` asks the program around the screens. Where it does not say, the browser's preference counts. */
export function useTheme(hostIsDark?: () => boolean | undefined): Theme {
  return useSyncExternalStore(subscribe, () => currentTheme(hostIsDark?.()));
}
